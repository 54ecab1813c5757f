package org.cqmohho.cases.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.cqmohho.cases.internal.input.CaseFixture.flags;
import static org.cqmohho.cases.internal.input.GisFixture.dbf;
import static org.cqmohho.cases.internal.input.GisFixture.geoPackage;
import static org.cqmohho.cases.internal.input.GisFixture.kml;
import static org.cqmohho.cases.internal.input.GisFixture.placemark;
import static org.cqmohho.cases.internal.input.GisFixture.shp;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cqmohho.cases.CaseLoader;
import org.cqmohho.cases.internal.input.places.Feature;
import org.cqmohho.cases.internal.input.places.Features;
import org.cqmohho.cases.internal.table.Limits;
import org.cqmohho.cases.internal.table.Reading;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Coordinates;
import org.cqmohho.siting.Site;
import org.cqmohho.siting.SitingCase;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Places as GIS people keep them. A tilde ends a row. */
class GisFilesTest {
    private static final Coordinates TOWN = new Coordinates(37.39, 36.84);
    private static final double[][] TOWN_IN_UTM = {{308785.7168, 4140327.0242}};
    private static final String DEMAND = "<ExtendedData><Data name='demand'><value>5.25</value></Data></ExtendedData>";
    private static final String POINT = "<Point><coordinates>36.84,37.39,0</coordinates></Point>";

    private CaseFixture files;

    @BeforeEach
    void writeTheCenters(@TempDir Path folder) throws IOException {
        files = new CaseFixture(folder).without("sites.csv");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            POINT Z (36.84 37.39 850)                                          | 37.39 | 36.84
            0101000000EC51B81E856B424052B81E85EBB14240                         | 37.39 | 36.84
            SRID=32637;POINT(308785.7168 4140327.0242)                                        | 37.39 | 36.84
            POLYGON ((36 37, 38 37, 38 38, 36 38))                             | 37.5  | 37
            POLYGON ((36 36, 39 36, 39 39, 38 39, 38 37, 36.5 37, 36.5 39, 36 39, 36 36)) | 38 | 38.5
            LINESTRING (36 37, 38 37)                                          | 37    | 37
            LINESTRING (36 37, 37 37, 37 40)                                   | 38.125 | 37
            MULTIPOINT ((36 37), (36.5 37), (38 37))                           | 37    | 36.5
            MULTIPOLYGON (((179 0, 180 0, 180 2, 179 2, 179 0)), ((-180 0, -177 0, -177 2, -180 2, -180 0))) | 1 | -179
            """)
    void aShapesPlaceIsItsCentroidOrElseAPointOfIt(String geometry, double lat, double lon) {
        assertThat(site(files.readWith("sites.csv", "demand\tOutline~5\t" + geometry))
                        .coordinates())
                .contains(new Coordinates(lat, lon));
    }

    @Test
    void anOutlineMayBeLongerThanOtherCells() {
        String line = "LINESTRING (" + "36 37, ".repeat(Limits.CELL_CHARS / 5) + "38 37)";
        assertThat(site(files.readWith("sites.csv", "demand;wkt~5;" + line)).coordinates())
                .contains(new Coordinates(37, 37));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            urn:ogc:def:crs:EPSG::4269    | "Point", "coordinates": [36.84, 37.39]
            EPSG:4979                     | "MultiPoint", "coordinates": [[36.84, 37.39, 850]]
            urn:ogc:def:crs:EPSG::32637   | "Point", "coordinates": [308785.7168, 4140327.0242]
            http://www.opengis.net/def/crs/EPSG/0/32637 | "Point", "coordinates": [308785.7168, 4140327.0242]
            urn:ogc:def:crs:OGC:1.3:CRS84 | "Polygon", "coordinates": [[[36.8, 37.3], [36.88, 37.3], [36.88, 37.48], [36.8, 37.48]]]
            EPSG:4326 | "GeometryCollection", "geometries": [{"type": "LineString", "coordinates": [[36.8, 37.39], [36.88, 37.39]]}]
            """)
    void geoJsonMayHoldAnyGeometryInAnyProjection(String crs, String geometry) {
        String json = """
                {"features": [{"properties": {"name": "Türkoğlu", "demand": 5.25}, "geometry": {"type": %s}}],
                 "crs": {"type": "name", "properties": {"name": "%s"}}}""";
        assertIsTheTown(files.readWith("sites.geojson", json.formatted(geometry, crs)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            X,Y~308785.7168,4140327.0242                 | --crs EPSG:32637
            Northing,Easting~4140327.0242,308785.7168    | --crs 32637
            lat,lon~4140327.0242,308785.7168             | --crs epsg:32637
            X,Y~4140327.0242,308785.7168                 | --crs EPSG:32637 --column sites.x=Y --column sites.y=X
            geometry~POINT (308785.7168 4140327.0242)    | --crs EPSG:32637
            X,Y~36.84,37.39               | --crs EPSG:4326
            """)
    void theFlagGivesBareCoordinatesTheirProjection(String columns, String flags) {
        assertIsTheTown(
                files.readWith("sites.csv", "name,demand," + columns.replace("~", "~Türkoğlu,5.25,"), flags(flags)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            X,Y~308785.7168,4140327.0242             |                  | --crs EPSG:32637
            X,Y~308785.7168,4140327.0242             | --crs EPSG:99999 | EPSG:99999 is an unknown projection
            X,Y~308785.7168,4140327.0242             | --crs EPSG:5880  | unknown projection
            X,Y~308785.7168,4140327.0242             | --crs Mars       | 'Mars' is no coordinate system
            X,Y~4140327.0242,308785.7168             | --crs EPSG:32637 | --column sites.x=Y
            wkt~POLYGON ((36 37       |                  | row 2, column 'wkt': 'POLYGON ((36 37' is cut short
            wkt~POINT EMPTY           |                  | row 2, column 'wkt': no geometry
            """)
    void coordinatesThatCannotBePlacedAreRefused(String columns, String flags, String message) {
        files.with("sites.csv", "demand," + columns.replace("~", "\n5,"));
        assertThat(files.refusal(flags(flags))).contains(message);
    }

    @Test
    void aShapefileIsReadWithItsProjectionAndCodePage() {
        files.with("sites.shp", shp(TOWN_IN_UTM))
                .with("sites.DBF", dbf(Charset.forName("windows-1254"), "Türkoğlu"))
                .with("sites.prj", GisFixture.UTM_37)
                .with("sites.cpg", "ANSI 1254");
        assertIsTheTown(files.read());
        assertThat(site(files.read("--crs", "EPSG:3857")).coordinates()).contains(TOWN);
        assertThat(files.warnings()).contains("--crs has no effect").hasLineCount(1);
        assertThat(files.load(files.folder).files()).hasSize(5);
    }

    @Test
    void aShapefilesHoleIsNoPartOfItsShape() {
        double[][] rings = {{36.5, 36.5, 37.5, 36.5, 37.5, 37.5, 36.5, 37.5}, {36, 36, 36, 38, 38.5, 38, 38.5, 36}};
        files.with("sites.shp", shp(rings)).with("sites.dbf", dbf(UTF_8, "Ring"));
        assertThat(site(files.read()).coordinates()).contains(new Coordinates(37, 38));
    }

    @Test
    void aZipFileWithSeveralShapefilesNeedsALayerNamed() throws IOException {
        Map<String, Object> parts = new HashMap<>();
        for (String layer : List.of("gis/towns", "gis/wells", "__MACOSX/gis/._towns")) {
            parts.put(layer + ".shp", shp(TOWN_IN_UTM));
            parts.put(layer + ".dbf", dbf(UTF_8, layer.equals("gis/towns") ? "Türkoğlu" : "Well"));
            parts.put(layer + ".prj", GisFixture.UTM_37);
        }
        assertThat(files.withZip("sites.zip", parts).refusal())
                .contains("layers 'towns', 'wells' to read", "--layer sites=");
        assertThat(files.refusal("--layer", "sites=roads")).contains("names none of the layers");
        assertIsTheTown(files.read("--layer", "sites=Towns"));
    }

    @Test
    void aFaultyShapefileIsRefused() {
        byte[] shapes = shp(TOWN_IN_UTM);
        assertThat(files.with("sites.shp", shapes).refusal()).contains("sites.shp", "without its sites.dbf");
        assertThat(files.with("sites.dbf", dbf(UTF_8, "a", "b")).refusal()).contains("1 shapes", "2 rows");
        assertThat(files.with("sites.dbf", dbf(UTF_8, "Türkoğlu")).refusal()).contains("not degrees", "--crs");
        files.with(
                "sites.prj",
                GisFixture.UTM_37.replace("Transverse_Mercator", "Fuller").replace("WGS_1984_UTM", "Own"));
        assertThat(files.refusal()).contains("'Own_Zone_37N' is an unknown projection", "--crs");
        assertThat(site(files.read("--crs", "EPSG:32637")).coordinates()).contains(TOWN);
        assertThat(files.with("sites.shp", Arrays.copyOf(shapes, shapes.length - 9))
                        .refusal())
                .contains("cut short");
    }

    @Test
    void aGeoPackageMayHoldOneTableOrTheWholeCase() throws Exception {
        byte[] layers = geoPackage(32637, "POINT (308785.7168 4140327.0242)", "Türkoğlu", "Depots");
        assertThat(files.with("sites.gpkg", layers).refusal()).contains("'Türkoğlu', 'Depots'", "--layer sites=");
        SitingCase whole = files.load(files.folder.resolve("sites.gpkg"), "--layer", "sites=Türkoğlu")
                .sitingCase();
        assertIsTheTown(whole);
        assertThat(whole.centers().get(0).id()).isEqualTo("Depots");
        assertThat(files.with("sites.gpkg", Arrays.copyOf(layers, layers.length / 3))
                        .refusal())
                .contains("cut short");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                DEMAND + POINT,
                "<description>Visited in March&lt;br>Demand: 5.25</description>" + POINT,
                "<ExtendedData><SchemaData><SimpleData name='Demand'>5.250</SimpleData></SchemaData></ExtendedData>"
                        + POINT,
                "<description><![CDATA[<table><tr><td>demand</td>\n<td>5.25</td></tr></table>]]></description>" + POINT,
                DEMAND + "<MultiGeometry><Polygon><outerBoundaryIs><LinearRing><coordinates>\n36.8,37.3 36.88, 37.3\n"
                        + "36.88,37.48 36.8,37.48</coordinates></LinearRing></outerBoundaryIs></Polygon></MultiGeometry>"
            })
    void kmlKeepsItsAttributesInManyWays(String rest) {
        assertIsTheTown(files.readWith("sites.kml", kml(placemark("Türkoğlu", rest))));
    }

    @ParameterizedTest
    @CsvSource({"V12,V12", "towns.4,Hill", "ID_00004,Hill", "4,Hill"})
    void aPlacemarksIdCountsUnlessAnExportMadeItUp(String attribute, String id) {
        String placemark = placemark("Hill", DEMAND + POINT).replace("<Placemark", "<Placemark id='" + attribute + "'");
        assertThat(site(files.readWith("sites.kml", kml(placemark))).id()).isEqualTo(id);
    }

    @Test
    void pointsInDegreesLoadNoGisLibrary() throws Exception {
        files.with("sites.geojson", """
                {"features": [{"properties": {"demand": 5}, "geometry": {"type": "Point", "coordinates": [37, 37]}}]}""");
        List<URL> allowed = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            if (!entry.matches(".*(jts|proj4j|javadbf|sqlite4j|aalto|graphhopper)[^/]*\\.jar")) {
                allowed.add(Path.of(entry).toUri().toURL());
            }
        }
        try (URLClassLoader without =
                new URLClassLoader(allowed.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            Object loaded = without.loadClass(CaseLoader.class.getName())
                    .getMethod("read", Path.class)
                    .invoke(null, files.folder);
            assertThat(loaded.toString()).contains("1 site from");
            assertThat(without.findResource("org/locationtech/jts/geom/Geometry.class"))
                    .isNull();
        }
    }

    @Test
    void theFoldersAndDocumentsOfAKmzAreLayers() throws IOException {
        files.withZip(
                "sites.kmz",
                Map.of(
                        "doc.kml",
                                kml("<Folder><name>North</name>" + placemark("Türkoğlu", DEMAND + POINT) + "</Folder>"),
                        "layers/south.kml", kml(placemark("Other", DEMAND + POINT))));
        assertThat(files.refusal()).contains("'North', 'south'", "sites=*");
        assertIsTheTown(files.read("--layer", "sites=North"));
        assertThat(files.read("--layer", "sites=*").sites()).hasSize(2);
    }

    @Test
    void kmlLoadsNoOutsideEntity() {
        files.with("other.txt", "Türkoğlu");
        String entity = "<!DOCTYPE kml [<!ENTITY e SYSTEM '"
                + files.folder.resolve("other.txt").toUri() + "'>]><kml ";
        files.with("sites.kml", kml(placemark("&e;", DEMAND + POINT)).replace("<kml ", entity));
        assertThat(files.refusal()).contains("sites.kml", "not valid KML").doesNotContain("Türkoğlu");
    }

    @Test
    void closuresComeFromAnyOfTheseFiles() {
        files.with("a.csv", "name;wkt;slowdown\nThe bridge on the road north;LINESTRING (36 37, 38 37);2,5")
                .with("b.geojson", "{\"type\": \"LineString\", \"coordinates\": [[36, 37], [38, 37]]}")
                .with(
                        "c.kml",
                        kml("<Folder><name>x</name>" + placemark("a", POINT) + "</Folder>" + placemark("b", POINT)));
        Feature slowed = closed("a.csv").get(0);
        assertThat(slowed.number("slowdown")).isEqualTo(2.5);
        assertThat(closed("b.geojson").get(0).geometry().toText())
                .isEqualTo(slowed.geometry().toText());
        assertThat(closed("b.geojson").get(0).number("slowdown")).isNaN();
        assertThat(closed("c.kml")).extracting(Feature::name).containsExactly("a", "b");
    }

    private List<Feature> closed(String name) {
        return Features.readClosed(files.folder.resolve(name), Reading.unaided());
    }

    private void assertIsTheTown(SitingCase read) {
        Site site = site(read);
        assertThat(List.<Object>of(site.id(), site.coordinates().orElseThrow(), site.demand()))
                .containsExactly("Türkoğlu", TOWN, Fuzzy.of(5.25));
        assertThat(files.warnings()).isEmpty();
    }

    private static Site site(SitingCase read) {
        assertThat(read.sites()).hasSize(1);
        return read.sites().get(0);
    }
}
