package org.cqmohho.cases.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Coordinates;
import org.cqmohho.siting.Site;
import org.cqmohho.siting.SitingCase;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The headers and cells of data portals, survey tools and ArcGIS. In these tables a tilde ends a row. */
class HeadersAndCellsTest {
    private CaseFixture files;

    @BeforeEach
    void writeACleanCase(@TempDir Path folder) {
        files = new CaseFixture(folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,lat,lon,demand~#loc+code,#geo+lat,#geo+lon,#inneed~B1,37.5,36.25,60",
                "P-code,Nord,Est,PIN,Enfants~#loc +code,#geo +lat,#geo +lon,#inneed,#inneed+children~B1,37.5,36.25,60,9",
                "#loc+code,#geo+lat,#geo+lon,#population~B1,37.5,36.25,60",
                "id,Latitud,Longitud,demand~B1,37.5,36.25,60",
                "id;Breitengrad;Längengrad;demand~B1;37,5;36,25;60",
                "id,Enlem,Boylam,Nüfus~B1,37.5,36.25,60",
                "id,Широта,Долгота,demand~B1,37.5,36.25,60",
                "id,纬度,经度,人口~B1,37.5,36.25,60",
                "id,위도,경도,demand~B1,37.5,36.25,60",
                "id,خط العرض,خط الطول,demand~B1,37.5,36.25,60",
                "id,अक्षांश,देशांतर,demand~B1,37.5,36.25,60",
                "id,Vĩ độ,Kinh độ,demand~B1,37.5,36.25,60",
                "id,Szerokość geograficzna,Długość geograficzna,demand~B1,37.5,36.25,60",
                "id,_gps_latitude,_gps_longitude,demand~B1,37.5,36.25,60",
                "id,X,Y,LAT_DD,LON_DD,demand~B1,256900,4153900,37.5,36.25,60",
                "id,X,Y,gps_lat,gps_lon,demand~B1,256900,4153900,37.5,36.25,60",
                "id,lat_deg,lat_min,lon_deg,lon_min,lon_sec,demand~B1,37,30,36,14,60,60",
                "id,lat,lon,POP2020~B1,37.5,36.25,60",
                "id,lat,lon,population,demand~B1,37.5,36.25,9000,60"
            })
    void aHeaderIsUnderstood(String sites) {
        Site site = files.readWith("sites.csv", sites).sites().get(0);
        assertThat(List.<Object>of(site.id(), site.coordinates().orElseThrow(), site.demand()))
                .containsExactly("B1", new Coordinates(37.5, 36.25), Fuzzy.of(60));
        assertThat(files.warnings()).isEmpty();
    }

    @Test
    void aPopulationThatStandsForDemandIsSaidInTheSummary() {
        assertThat(files.with("sites.csv", "lat,lon,Total population\n37,37,5")
                        .load(files.folder)
                        .notes())
                .anyMatch(note -> note.contains("the population in 'Total population' stands for it"));
        assertThat(files.with("sites.csv", "lat,lon,pop2010,pop2020\n37,37,5,6").refusal())
                .contains("--column sites.demand=");
        assertThat(files.with("sites.csv", "lat,lon,population,demnad\n37,37,5,6")
                        .refusal())
                .contains("'demnad'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '%', textBlock = """
            37°30'36"S       | 36°15'36"W
            37° 30′ 36″ S    | 36º 15’ 36” W
            S 37 30 36       | W 36 15 36
            -37 30 36        | −36:15:36
            37d30m36sS       | 36d 15m 36s W
            37-30-36S        | 036-15-36.0W
            37°30.6' s       | 36°15,6' w
            373036S          | 0361536W
            3730.6S          | 03615.6W
            37 deg 30' 36'' South | 36.26 Oeste
            南纬37度30分36秒   | 36°15'36" з.д.
            37˚30´36´´ G     | -36°15'36"
            """)
    void degreesMinutesAndSecondsAreReadHoweverTheyAreSpelt(String lat, String lon) {
        Coordinates at = files.readWith("sites.csv", "lat\tlon\tdemand~" + lat + "\t" + lon + "\t5")
                .sites()
                .get(0)
                .coordinates()
                .orElseThrow();
        assertThat(at.lat()).isCloseTo(-37.51, within(1e-9));
        assertThat(at.lon()).isCloseTo(-36.26, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"36°15' O", "36°75' E", "36°15' N", "-36°15' E", "36.5°15' E"})
    void aDoubtfulAngleIsRefused(String lon) {
        assertThat(files.with("sites.csv", "lat;lon;demand\n37;" + lon + ";5").refusal())
                .contains("is no longitude");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Lat (°S),Lon (°W),demand~37.5,36.25,5", "lat,lat_dir,lon,lon_dir,demand~37.5,S,36.25,W,5"})
    void aHemisphereOutsideTheCellIsHonoured(String sites) {
        assertThat(files.readWith("sites.csv", sites).sites().get(0).coordinates())
                .contains(new Coordinates(-37.5, -36.25));
    }

    @Test
    void aTripleNeedsNoBracketsBesideOthersLikeIt() {
        String sites = "lat;lon;demand~37;37;10,20,30~37;37;60,70,120~37;37;100,200,300~37;37;1,000,000~37;37;4 5 6";
        assertThat(files.readWith("sites.csv", sites).sites())
                .extracting(Site::demand)
                .containsExactly(
                        Fuzzy.of(10, 20, 30),
                        Fuzzy.of(60, 70, 120),
                        Fuzzy.of(100, 200, 300),
                        Fuzzy.of(1e6),
                        Fuzzy.of(4, 5, 6));
        assertThat(files.warnings()).isEmpty();
    }

    @Test
    void aloneItIsOneNumberWithAWarning() {
        assertThat(files.readWith("sites.csv", "lat;lon;demand~37;37;60,70,120")
                        .sites()
                        .get(0)
                        .demand())
                .isEqualTo(Fuzzy.of(6_070_120));
        assertThat(files.warnings()).contains("'60,70,120' as one number");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "name": "Hill"               | 0
            "site_id": 7, "name": "Hill" | 7
            "code": "X9"                 | X9
            "site": 7                    | 7
            "ID": "a"                    | a
            """)
    void aFeaturesOwnIdGivesWayToItsProperties(String properties, String id) throws IOException {
        String json = """
                {"features": [{"id": 0, "properties": {%s, "demand": 5},
                               "geometry": {"type": "Point", "coordinates": [37, 37]}}]}""";
        assertThat(files.without("sites.csv")
                        .readWith("sites.geojson", json.formatted(properties))
                        .sites()
                        .get(0)
                        .id())
                .isEqualTo(id);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FacilityType~Required~Chosen~Competitor  | REQUIRED CANDIDATE EXCLUDED
            FacilityType,Status~1,0~0,0~2,0          | REQUIRED CANDIDATE EXCLUDED
            FacilityTy,Status~Required,OK~,OK~Candidate,OK | REQUIRED CANDIDATE CANDIDATE
            Facility type~School~Clinic~School       | CANDIDATE CANDIDATE CANDIDATE
            facility_type~1~2~3                      | CANDIDATE CANDIDATE CANDIDATE
            FacilityType,status~Required,excluded~Required,~Required,required | EXCLUDED CANDIDATE REQUIRED
            """)
    void arcGisFacilityTypesAreStatuses(String columns, String statuses) {
        SitingCase read = files.readWith("centers.csv", "lat,lon," + columns.replace("~", "~37,37,"));
        assertThat(read.centers().stream().map(center -> center.status().name()))
                .containsExactly(statuses.split(" ", -1));
    }

    @Test
    void namesThatAShapefileCutShortAreReadOrWarnedOf() {
        Center center = files.readWith(
                        "centers.csv",
                        "lat,lon,capacity_l,capacity,capacity_h,fixed_cost,fixed_co_1,fixed_co_2~37,37,1,2,3,4,5,6")
                .centers()
                .get(0);
        assertThat(center.capacity()).contains(Fuzzy.of(1, 2, 3));
        assertThat(center.fixedCost()).isEqualTo(Fuzzy.of(4, 5, 6));
        assertThat(files.warnings()).contains("by their size").hasLineCount(1);
        files.readWith("centers.csv", "lat,lon,fixed_cost,fixed_co_1~37,37,4,5");
        assertThat(files.warnings()).contains("are not all read").hasLineCount(1);
    }
}
