package org.cqmohho.cases.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Delivery;
import org.cqmohho.siting.Site;
import org.cqmohho.siting.SitingCase;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every part of a file is read, or the user is told. */
final class WholeFilesTest {
    @TempDir
    Path folder;

    private CaseFixture files;

    @BeforeEach
    void layOut() {
        files = new CaseFixture(folder);
    }

    private static String place(String name) {
        return GisFixture.placemark(
                name, "<description>demand: 5</description><Point><coordinates>37,37.4</coordinates></Point>");
    }

    private static String folder(String name, String content) {
        return "<Folder><name>" + name + "</name>" + content + "</Folder>";
    }

    private List<String> sitesOf(String name, String text, String... flags) {
        List<String> all = new ArrayList<>(
                List.of("--sites", files.with(name, text).folder.resolve(name).toString()));
        all.addAll(List.of(flags));
        return files.read(all.toArray(String[]::new)).sites().stream()
                .map(Site::id)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Sites", "Villages"})
    void aFolderHoldsItsSubfolders(String name) {
        String inner = folder("North", place("b") + folder("Hills", place("c")));
        assertThat(sitesOf("map.kml", GisFixture.kml(folder(name, place("a") + inner))))
                .containsExactly("a", "b", "c");
        assertThat(sitesOf("map.kml", GisFixture.kml(folder(name, inner + folder("South", place("d"))))))
                .containsExactly("b", "c", "d");
        assertThat(files.warnings()).isEmpty();
    }

    @Test
    void aSubfolderThatIsAnotherTableStaysApart() {
        String kml = GisFixture.kml(folder("Sites", place("a") + folder("Depots", place("P"))));
        SitingCase read =
                files.with("map.kml", kml).load(folder.resolve("map.kml")).sitingCase();
        assertThat(read.sites()).extracting(Site::id).containsExactly("a");
        assertThat(read.centers()).extracting(Center::id).containsExactly("P");
    }

    @Test
    void foldersAndLinksThatAreNotReadAreNamed() {
        String link = "<NetworkLink><Link><href>more.kml</href></Link></NetworkLink>";
        assertThat(sitesOf("map.kml", GisFixture.kml(folder("Sites", place("a")) + folder("Camps", place("b")) + link)))
                .containsExactly("a");
        assertThat(files.warnings()).contains("layer 'Camps' is not read", "links to 'more.kml'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16"})
    void aPrefixNeedNotBeDeclared(String encoding) throws IOException {
        String kml = GisFixture.kml(place("Çay") + "<gx:Tour/>")
                .replace("<Document>", "<Document xsi:schemaLocation='a b'>");
        files.without("sites.csv").with("sites.kml", kml.getBytes(Charset.forName(encoding)));
        assertThat(files.read().sites()).extracting(Site::id).containsExactly("Çay");
    }

    @Test
    void aSheetThatContinuesATableIsNamed() throws IOException {
        files.load(files.workbook("case.xlsx", book -> {
            CaseFixture.sheet(book, "Centers", CaseFixture.CENTERS);
            CaseFixture.sheet(book, "Sites", CaseFixture.SITES);
            CaseFixture.sheet(book, "Sites (2)", CaseFixture.SITES);
        }));
        assertThat(files.warnings()).contains("sheet 'Sites (2)' is not read").hasLineCount(1);
    }

    private CaseFixture withDownload(String mark) {
        return files.with(
                "sites.geojson",
                "{\"type\": \"FeatureCollection\", " + mark + ", \"features\": [{\"properties\":"
                        + " {\"demand\": 5}, \"geometry\": {\"type\": \"Point\", \"coordinates\": [37, 37.4]}}]}");
    }

    @Test
    void aDownloadThatWasCutShortIsTold() throws IOException {
        files.without("sites.csv");
        assertThat(withDownload("\"exceededTransferLimit\": true").refusal()).contains("cut this download short");
        assertThat(withDownload("\"properties\": {\"exceededTransferLimit\": true}")
                        .refusal())
                .contains("cut this download short");
        assertThat(withDownload("\"exceededTransferLimit\": false, \"numberMatched\": 1")
                        .read()
                        .sites())
                .hasSize(1);
        assertThat(files.warnings()).isEmpty();
        withDownload("\"numberMatched\": 1200").read();
        assertThat(files.warnings()).contains("numberMatched is 1,200");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'distances': [[30000, null, 70000], [70000, 60000, 80000]], 'times': [[1800, null, 3600], [3600, 3600, 3600]]}",
                "{'status': 'finished', 'solution': {'distances': [[30000, null, 70000], [70000, 60000, 80000]],"
                        + " 'times': [[1800, null, 3600], [3600, 3600, 3600]]}}",
                "{'sources_to_targets': {'distances': [[30, null, 70], [70, 60, 80]],"
                        + " 'durations': [[1800, null, 3600], [3600, 3600, 3600]]}, 'units': 'kilometers'}"
            })
    void aRoutersTimesAreReadBesideItsDistances(String json) {
        SitingCase read = files.readWith("links.json", json.replace('\'', '"'));
        assertThat(CaseFixture.distances(read)).containsExactly(30.0, -1.0, 70.0, 70.0, 60.0, 80.0);
        assertThat(read.delivery(0, 0).orElseThrow().hours()).isEqualTo(Fuzzy.of(0.5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"%s", "[%s]"})
    void valhallasVerboseAnswerIsMatchedByPosition(String wrapping) {
        files.with("sites.csv", "id,lat,lon,demand\nB1,37.39,36.84,1");
        String json = "{'units': 'miles', 'sources': " + wrapping.formatted("[{'lat': 37.39, 'lon': 36.84}]")
                + ", 'targets': " + wrapping.formatted("[{'lat': 37.06, 'lon': 37.38}, {'lat': 37.58, 'lon': 36.93}]")
                + ", 'sources_to_targets': [[{'distance': null, 'time': null, 'from_index': 0, 'to_index': 0},"
                + " {'distance': 20, 'time': 1800, 'from_index': 0, 'to_index': 1}]]}";
        SitingCase read = files.readWith("links.json", json.replace('\'', '"'));
        assertThat(CaseFixture.distances(read)).containsExactly(20 * 1.609344, -1.0);
        assertThat(files.warnings()).isEmpty();
    }

    @Test
    void bareMatricesTakeTheUnitsThatAreGiven() {
        String json = "{\"distances\": [[30, 50, 70], [70, 60, 80]], \"times\": [[30, 50, 70], [70, 60, 80]]}";
        assertThat(files.with("links.json", json).refusal()).contains("--distance-unit km");
        Delivery first = files.read("--distance-unit", "km", "--time-unit", "min")
                .delivery(0, 0)
                .orElseThrow();
        assertThat(List.of(first.distance(), first.hours().likely())).containsExactly(30.0, 0.5);
    }

    @Test
    void aMatrixOfAnUnknownNameIsToldOf() {
        files.readWith("links.json", "{\"distances\": [[3e4, 5e4, 7e4], [7e4, 6e4, 8e4]], \"travelTimes\": [[1]]}");
        assertThat(files.warnings()).contains("'travelTimes' is not read");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            links.xls  | <html><body><table><tr><td>center                                  | a web page
            links.xls  | <table border=1><tr><td>center                                     | a web page
            links.csv  | <!DOCTYPE html><title>Sign in</title>                              | a web page
            links.xls  | <?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"> | Excel 2003
            links.csv  | %PDF-1.7                                                           | a PDF
            links.json | {"error": {"code": 400, "message": "Invalid query"}}               | Invalid query
            links.json | {"weights": [[1, 2, 3], [4, 5, 6]]}                                | only GraphHopper's weights
            """)
    void aFileIsNamedForWhatItIs(String name, String text, String message) {
        assertThat(files.with(name, text).refusal()).contains(name, message);
    }

    @Test
    void soIsAZippedOne() throws IOException {
        assertThat(files.withZip("links.ods", Map.of("mimetype", "", "content.xml", ""))
                        .refusal())
                .contains("an .ods spreadsheet");
        assertThat(files.withZip("links.ods", Map.of("[Content_Types].xml", "", "xl/workbook.bin", ""))
                        .refusal())
                .contains(".xlsb");
    }

    @Test
    void linksInAFormatThatIsNotReadAreNotPassedOverInSilence() {
        files.with("links.parquet", "PAR1").read();
        assertThat(files.warnings()).contains("'links.parquet' is in a format that is not read");
    }
}
