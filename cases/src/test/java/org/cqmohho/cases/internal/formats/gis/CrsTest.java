package org.cqmohho.cases.internal.formats.gis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cqmohho.siting.Coordinates;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected places are those that PROJ 9 gives, through GDAL. */
class CrsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            27700 | 409588.6 | 797562.6 | -1.84350 | 57.06900 | \
            \
            PROJCS["British_National_Grid",GEOGCS["GCS_OSGB_1936",DATUM["D_OSGB_1936",SPHEROID["Airy_1830",6377563.396,299.3249646]],\
            PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],\
            PARAMETER["False_Easting",400000.0],PARAMETER["False_Northing",-100000.0],\
            PARAMETER["Central_Meridian",-2.0],PARAMETER["Scale_Factor",0.9996012717],\
            PARAMETER["Latitude_Of_Origin",49.0],UNIT["Meter",1.0]]
            2263 | 1353791.0 | 309892.6 | -72.66100 | 41.00950 | \
            \
            PROJCS["NAD_1983_StatePlane_New_York_Long_Island_FIPS_3104_Feet",GEOGCS["GCS_North_American_1983",DATUM["D_North_American_1983",SPHEROID["GRS_1980",6378137.0,298.257222101]],\
            PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Lambert_Conformal_Conic"],\
            PARAMETER["False_Easting",984250.0],PARAMETER["False_Northing",0.0],PARAMETER["Central_Meridian",-74.0],\
            PARAMETER["Standard_Parallel_1",41.0333333333333],PARAMETER["Standard_Parallel_2",40.6666666666667],\
            PARAMETER["Latitude_Of_Origin",40.1666666666667],UNIT["US survey foot",0.304800609601219]]
            28992 | 183803.7 | 520089.5 | 5.81300 | 52.66750 | \
            \
            PROJCS["RD_New",GEOGCS["GCS_Amersfoort",DATUM["D_Amersfoort",SPHEROID["Bessel_1841",6377397.155,299.1528128]],\
            PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Double_Stereographic"],\
            PARAMETER["False_Easting",155000.0],PARAMETER["False_Northing",463000.0],\
            PARAMETER["Central_Meridian",5.38763888888889],PARAMETER["Scale_Factor",0.9999079],\
            PARAMETER["Latitude_Of_Origin",52.1561605555556],UNIT["Meter",1.0]]
            3375 | 566209.9 | 605113.2 | 103.09000 | 5.47200 | \
            \
            PROJCS["GDM_2000_MRSO_Peninsular_Malaysia",GEOGCS["GCS_GDM_2000",DATUM["D_GDM_2000",SPHEROID["GRS_1980",6378137.0,298.257222101]],\
            PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],\
            PROJECTION["Rectified_Skew_Orthomorphic_Natural_Origin"],PARAMETER["False_Easting",804671.0],\
            PARAMETER["False_Northing",0.0],PARAMETER["Scale_Factor",0.99984],PARAMETER["Azimuth",-36.9742035333334],\
            PARAMETER["Longitude_Of_Center",102.25],PARAMETER["Latitude_Of_Center",4.0],\
            PARAMETER["XY_Plane_Rotation",-36.8698976388889],UNIT["Meter",1.0]]
            5641 | 5427931.3 | 10283768.6 | -39.15350 | 2.56700 | \
            \
            PROJCS["SIRGAS_2000_Brazil_Mercator",GEOGCS["GCS_SIRGAS_2000",DATUM["D_SIRGAS_2000",SPHEROID["GRS_1980",6378137.0,298.257222101]],\
            PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Mercator"],\
            PARAMETER["False_Easting",5000000.0],PARAMETER["False_Northing",10000000.0],\
            PARAMETER["Central_Meridian",-43.0],PARAMETER["Standard_Parallel_1",-2.0],UNIT["Meter",1.0]]
            5514 | -426149.4 | -1098613.7 | 18.89550 | 49.89450 | \
            \
            PROJCS["S-JTSK_Krovak_East_North",GEOGCS["GCS_S_JTSK",DATUM["D_S_JTSK",SPHEROID["Bessel_1841",6377397.155,299.1528128]],\
            PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Krovak"],\
            PARAMETER["False_Easting",0.0],PARAMETER["False_Northing",0.0],\
            PARAMETER["Pseudo_Standard_Parallel_1",78.5],PARAMETER["Scale_Factor",0.9999],\
            PARAMETER["Azimuth",30.28813975277778],PARAMETER["Longitude_Of_Center",24.83333333333333],\
            PARAMETER["Latitude_Of_Center",49.5],PARAMETER["X_Scale",-1.0],PARAMETER["Y_Scale",1.0],\
            PARAMETER["XY_Plane_Rotation",90.0],UNIT["Meter",1.0]]
            """)
    void aCodeAndItsPrjGiveTheSamePlace(int code, double x, double y, double lon, double lat, String prj)
            throws Exception {
        for (String definition : List.of("EPSG:" + code, prj)) {
            Crs crs = Crs.of(definition);
            assertThat(crs.isApproximate()).isFalse();
            assertThat(crs.toDegrees(x, y).distanceTo(new Coordinates(lat, lon)))
                    .as(crs.name())
                    .isLessThan(0.015);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "EPSG:4674, -73.735000, -13.575000, -73.73500, -13.57500",
        "EPSG:4283, 133.375000, -34.510000, 133.37500, -34.51000",
        "EPSG:7844, 133.375000, -34.510000, 133.37500, -34.51000",
        "EPSG:4230, 16.256065, 55.220570, 16.25500, 55.22000",
        "EPSG:4277, -3.493638, 55.379994, -3.49500, 55.38000",
        "EPSG:4301, 138.443022, 32.951492, 138.44000, 32.95500",
        "EPSG:26715, 500016.3, 5293298.9, -93.00000, 47.79500",
        "EPSG:2053, 76401.3, 3535484.3, 28.19200, -31.94000",
        "EPSG:27572, 549826.6, 2192990.7, 1.68000, 46.73500",
        "EPSG:3140, 530141.8, 821503.8, 177.97000, -17.78500",
        "EPSG:3031, 0.0, 1638783.2, 0.00000, -75.00000",
        "EPSG:32661, 2000000.0, 325449.8, 0.00000, 75.00000",
    })
    void aCodeGivesItsPlace(String code, double x, double y, double lon, double lat) throws Exception {
        assertPlace(code, x, y, new Coordinates(lat, lon));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            +proj=utm +zone=37 +a=6378137 +rf=298.257223563 | 308785.7 | 4140327.0 | EPSG:32637
            +proj=stere +lat_0=90 +k=0.994 +x_0=2000000 +y_0=2000000 +datum=WGS84 | 2100000 | 1000000 | EPSG:32661
            +proj=tmerc +lon_0=29 +k=-1 +datum=WGS84 | 79000 | 3300000 | EPSG:2053
            +proj=latlong +ellps=intl +towgs84=-87,-98,-121 +type=crs | 10 | 50 | EPSG:4230
            """)
    void aProjStringGivesThePlaceOfItsCode(String definition, double x, double y, String code) throws Exception {
        assertPlace(definition, x, y, Crs.of(code).toDegrees(x, y));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "EPSG:3167",
                "EPSG:26591",
                "EPSG:6996",
                "EPSG:4807",
                "EPSG:4688",
                "EPSG:4978",
                "EPSG:5701",
                "ESRI:102005",
                "+proj=utm +zone=37 +datum=WGS84 +units=ind-yd",
                "+proj=longlat +ellps=bessel +pm=copenhagen",
                "+proj=longlat +R=1737400",
                "+proj=longlat +ellps=bessel +nadgrids=local.gsb"
            })
    void whatWouldBeMisplacedIsRefused(String definition) {
        assertThat(Crs.isKnown(definition)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"EPSG:4248", "EPSG:23947", "EPSG:4681", "+proj=utm +zone=33 +ellps=intl"})
    void aDatumThatIsUnknownOrLooselyTiedIsApproximate(String definition) throws Exception {
        assertThat(Crs.of(definition).isApproximate()).isTrue();
    }

    private static void assertPlace(String definition, double x, double y, Coordinates expected) throws Exception {
        Crs crs = Crs.of(definition);
        assertThat(crs.isApproximate()).isFalse();
        assertThat(crs.toDegrees(x, y).distanceTo(expected)).isLessThan(0.025);
    }
}
