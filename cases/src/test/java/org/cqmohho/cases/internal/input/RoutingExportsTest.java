package org.cqmohho.cases.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cqmohho.cases.internal.input.CaseFixture.distances;
import static org.cqmohho.cases.internal.input.CaseFixture.flags;

import java.nio.file.Path;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.SitingCase;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Links as routing tools write them, and links that the map belies. In these tables a tilde ends a row. */
class RoutingExportsTest {
    private static final String ALL_KM = "km,B1,B2,B3~A1,30,45,88~A2,79,63,86";

    private CaseFixture files;

    @BeforeEach
    void writeACleanCase(@TempDir Path folder) {
        files = new CaseFixture(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            start_vid,end_vid,agg_cost~A1,B1,30000~A2,B3,86000 | --distance-unit m
            seq,path_seq,start_vid,end_vid,node,edge,cost,agg_cost~1,1,A1,B1,5,9,30,0~2,2,A1,B1,6,-1,0,30~3,1,A2,B3,7,-1,0,86 | --distance-unit km
            InputID,TargetID,Distance~B1,A1,30000~B3,A2,86000 | --distance-unit m
            origin_id,destination_id,entry_cost,network_cost,exit_cost,total_cost~A1,B1,5,29990,5,30000~A1,B2,,,,~A2,B3,0,86000,0,86000 | --distance-unit m
            ObjectID,Name,OriginID,DestinationID,DestinationRank,Total_Kilometers,Shape_Length~1,North - Türkoğlu,2,3,1,30,0.2~2,A2 - B3,1,1,1,86,0.7 |
            OriginOID,DestinationOID,DestinationRank,Total_Distance,OriginName,DestinationName~2,3,1,30,A1,B1~1,1,1,86,A2,B3 |
            Name,OriginID,Destinatio,Destinat_1,Total_Kilo~A1 - B1,2,3,1,30~A2 - B3,1,1,1,86 |
            Name,FacilityID,DemandID,Weight,Total_Meters~A1 - B1,2,3,5,30000~A2 - B3,1,1,5,86000 |
            Name,OriginID,DestinationID,Total_Kilometers~A1 - B1,1,3,30~A2 - B3,2,5,86 |
            distance,name,DestinationName~30,A1,B1~86,A2,B3 |
            from,to,km~B1,B2,5~B1,B3,5~B1,A1,7~A1,A2,9~A1,B1,30~A2,B3,86 |
            """)
    void anExportGivesItsDistances(String links, String flags) {
        assertThat(distances(files.readWith("links.csv", links, flags(flags))))
                .containsExactly(30.0, -1.0, -1.0, -1.0, -1.0, 86.0);
        assertThat(files.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            from_id,to_id,travel_time_p50~A1,B1,30                                   |
            from_id,to_id,travel_time_p25,travel_time_p50,travel_time_p75~A1,B1,20,30,45 |
            From Id,To Id,Travel Time P50~A1,B1,30                                   |
            fromId,toId,travel_time_p050~A1,B1,30                                    |
            ,from_id,to_id,travel_time~0,B1,A1,30.0~1,B2,A1,                         |
            FROM_ID,TO_ID,DURATION_H,DIST_KM~A1,B1,0.5,30                            |
            origin_id,destination_id,network_cost,total_cost~A1,B1,1700,1800         | --time-unit s
            Name,OriginID,DestinationID,DestinationRank,Total_Minutes~A1 - B1,1,1,1,30 |
            """)
    void anExportGivesItsTimes(String links, String flags) {
        SitingCase read = files.readWith("links.csv", links, flags(flags));
        assertThat(read.delivery(0, 0).orElseThrow().hours()).isEqualTo(Fuzzy.of(0.5));
        assertThat(read.delivery(0, 1)).isEmpty();
        assertThat(files.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            start_vid,end_vid,agg_cost~A1,B1,30                           | 'agg_cost' may hold lengths or times
            from_id,to_id,travel_time_p25,travel_time_p75~A1,B1,20,45     | --column links.hours=
            Name,OriginID,DestinationID,DestinationRank,Total_TravelTime~A1 - B1,1,1,1,30 | --time-unit
            from,to,km~A1,B1,30~A1,A2,70                                  | 'A2' is no site
            """)
    void whatAnExportLeavesOpenIsAskedFor(String links, String message) {
        assertThat(files.with("links.csv", links.replace('~', '\n')).refusal()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ,B1,B2,B3~A1,18,27,53                        | say --distance-unit mi
            ,B1,B2,B3~A1,18,29,88~A2,79,63,86            | say --distance-unit mi
            m,B1,B2,B3~A1,30,45,88                       | say --distance-unit km
            ,B1,B2,B3~A1,0.5,0.8,1.5                     | If they are times
            km,B1,B2,B3~A1,30,0,88~A2,79,63,86           | 'North' to 'Pazarcık' is 0 km
            km,B1,B2,B3~A1,30,45,88~A2,79,9999,86        | 'South' to 'Pazarcık' is 9,999 km
            hours,B1,B2,B3~A1,40,60,110                  | say --time-unit min
            minutes,B1,B2,B3~A1,0.6,1,1.8                | say --time-unit h
            minutes,B1,B2,B3~A1,40,0,110~A2,90,80,100    | quicker than a flight: 'North' to 'Pazarcık'
            """)
    void linksThatTheMapBeliesAreWarnedOf(String links, String warning) {
        files.readWith("links.csv", links);
        assertThat(files.warnings()).contains("links.csv", warning).hasLineCount(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "origin,destination,km~1,1,79~1,2,30~2,1,63~2,2,45~3,1,86~3,2,88~1,3,6~2,3,60~3,3,50",
                ",1,2,3~1,79,30,6~2,63,45,60~3,86,88,50"
            })
    void whereBothTablesHaveTheSameIdsTheMapTellsWhichEndIsTheCenter(String links) {
        files.with("centers.csv", "id,lat,lon\n1,37.06,37.38\n2,37.58,36.93\n3,37.36,36.8")
                .with("sites.csv", CaseFixture.SITES.replace("\nB", "\n"));
        assertThat(distances(files.readWith("links.csv", links)).subList(0, 3)).containsExactly(79.0, 63.0, 86.0);
        assertThat(files.warnings()).contains("same ids", "fits the map").hasLineCount(1);
    }

    @Test
    void withoutAMapTheOriginIsSaidToBeTheCenter() {
        files.with("centers.csv", "id\n1\n2").with("sites.csv", "id,demand\n1,5\n2,5");
        String links = "from,to,km~1,1,3~1,2,4~2,1,5~2,2,6";
        assertThat(distances(files.readWith("links.csv", links))).containsExactly(3.0, 4.0, 5.0, 6.0);
        assertThat(files.warnings()).contains("'from' is taken for the center", "--column links.center=to");
        assertThat(distances(files.read(flags("--column links.center=to --column links.site=from"))))
                .containsExactly(3.0, 5.0, 4.0, 6.0);
        assertThat(files.warnings()).isEmpty();
    }

    @Test
    void aCenterThatCannotServeItsOwnTownIsWarnedOf() {
        files.with("sites.csv", CaseFixture.SITES + "B4,North town,37.58,36.93,1,2,3");
        files.readWith("links.csv", ALL_KM);
        assertThat(files.warnings()).contains("'North' has no link to the site at the same place");
        files.readWith("links.csv", "km,B1,B4~A1,30,0");
        assertThat(files.warnings()).isEmpty();
    }

    @Test
    void osrmsWaypointsAreMatchedToPlacesInAnyOrderAndNullIsNoRoute() {
        SitingCase read = files.readWith("links.json", """
                {"code": "Ok",
                 "sources": [{"location": [36.63, 37.03]}, {"location": [36.84, 37.391], "distance": 111},
                             {"location": [37.3, 37.49]}],
                 "destinations": [{"location": [37.38, 37.06]}, {"location": [36.93, 37.58]}],
                 "distances": [[86000, 88000], [79000, 30000], [null, 45000]],
                 "durations": [[5000, 5100], [4600, 1800], [null, 2700]]}""");
        assertThat(distances(read)).containsExactly(30.0, 45.0, 88.0, 79.0, -1.0, 86.0);
        assertThat(read.delivery(0, 0).orElseThrow().hours()).isEqualTo(Fuzzy.of(0.5));
        assertThat(files.warnings()).isEmpty();
    }

    @Test
    void osrmsTableWithoutWaypointsIsTakenInOrderAndSaysSo() {
        SitingCase read = files.readWith("links.json", "{\"durations\": [[1800, 2700, null], [4600, 4000, 5000]]}");
        assertThat(read.delivery(1, 2).orElseThrow().hours()).isEqualTo(Fuzzy.of(5000 / 3600.0));
        assertThat(read.delivery(0, 2)).isEmpty();
        assertThat(files.warnings()).contains("sources are taken as the centers");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"code": "TooBig", "message": "Too many table coordinates"} | Too many table coordinates
            {"durations": [[1, 2], [3, 4]]}                             | does not fit 2 centers and 3 sites
            {"durations": [[1, 2, 3], [4, 5]]}                          | row 2 of 'durations'
            {"durations": [[1]], "sources": [{"location": [9, 9]}], "destinations": [{"location": [9, 9]}]} | no waypoint for the center
            """)
    void aFaultInOsrmsTableIsNamed(String json, String message) {
        assertThat(files.with("links.json", json).refusal()).contains("links.json", message);
    }
}
