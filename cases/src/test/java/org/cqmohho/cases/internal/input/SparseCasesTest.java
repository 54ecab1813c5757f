package org.cqmohho.cases.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.Site;
import org.cqmohho.siting.SitingCase;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cases that hold no more than their question needs. */
final class SparseCasesTest {
    @TempDir
    Path folder;

    private CaseFixture files;

    @BeforeEach
    void layOut() {
        files = new CaseFixture(folder);
    }

    private void withoutPlaces() throws IOException {
        files.without("centers.csv").without("sites.csv");
    }

    private static List<String> ids(SitingCase read) {
        return List.of(
                read.centers().stream().map(Center::id).collect(Collectors.joining(" ")),
                read.sites().stream().map(Site::id).collect(Collectors.joining(" ")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            links.csv  | center,site,minutes~A1,B1,30
            links.csv  | center,site,km,minutes~A1,B1,,30~A2,B2,7,9
            links.csv  | minutes,B1,B2,B3~A1,30,,
            links.json | {"durations": [[1800, 1, 1], [1, 1, 1]]}
            """)
    void timesAloneGiveDistancesAtTheLikelySpeed(String name, String links) {
        SitingCase read = files.withoutCoordinates().readWith(name, links, "--speed", "10,40,90");
        assertThat(read.delivery(0, 0).orElseThrow().distance()).isEqualTo(20);
        assertThat(read.delivery(0, 0).orElseThrow().hours()).isEqualTo(Fuzzy.of(0.5));
        assertThat(read.withQuestion(Question.paper()).hasEstimatedDistances()).isTrue();
        assertThat(files.warnings()).contains("the km are estimates", "40 km/h");
    }

    @Test
    void onlyDistancesThatTheLinksLackAreMarked() {
        assertThat(files.read().hasEstimatedDistances()).isFalse();
        assertThat(files.readWith("links.csv", "center,site,km~A1,B1,30").hasEstimatedDistances())
                .isFalse();
        assertThat(files.readWith("links.csv", "center,site,hours~A1,B1,1").hasEstimatedDistances())
                .isTrue();
    }

    @Test
    void withoutADemandEachSiteCountsOne() {
        SitingCase read = files.readWith("sites.csv", "id,lat,lon,homes~B1,37.4,36.8,70~B2,37.5,37.3,9");
        assertThat(read.sites()).extracting(Site::demand).containsOnly(Fuzzy.of(1));
        assertThat(files.warnings()).contains("each site counts 1", "'homes'", "--column sites.demand=");
    }

    @Test
    void withoutADemandATotalsRowIsToldByItsCoordinates() {
        assertThat(files.readWith("sites.csv", "id,lat,lon~B1,37.4,36.8~B2,37.5,37.3~Total,74.9,74.1")
                        .sites())
                .hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"demnad,a", "demand_2030,a", "demand_low,demand_high", "POP2010,POP2020"})
    void aColumnThatLooksMeantAsTheDemandIsNotPassedOver(String headers) {
        files.with("sites.csv", "id,lat,lon," + headers + "\nB1,37.4,36.8,7,9");
        assertThat(files.refusal()).contains("no column 'demand'");
        assertThat(files.read("--column", "sites.demand=").sites().get(0).demand())
                .isEqualTo(Fuzzy.of(1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            km,P,Q~a,1,2~b,3,4~c,5,6
            ,a,b,c~P,1,3,5~Q,2,4,6
            P,Q~a,1,2~b,3,4~c,5,6
            P,Q,km~1,2,a~3,4,b~5,6,c
            Road distances (km)~~ward,P,Q~a,1,2~b,3,4~c,5,6~Total,9,12
            ,ward,P,Q~0,a,1,2~1,b,3,4~2,c,5,6
            code,label,P,Q~a,Ash,1,2~b,Birch,3,4~c,Cedar,5,6
            from,to,km~a,P,1~b,P,3~c,P,5~a,Q,2~b,Q,4~c,Q,6
            ward,clinic,km~a,P,1~b,P,3~c,P,5~a,Q,2~b,Q,4~c,Q,6
            """)
    void linksAloneAreACaseWhoseFewerPlacesAreTheCenters(String links) throws IOException {
        withoutPlaces();
        SitingCase read = files.readWith("links.csv", links);
        assertThat(ids(read)).containsExactly("P Q", "a b c");
        assertThat(CaseFixture.distances(read)).containsExactly(1.0, 3.0, 5.0, 2.0, 4.0, 6.0);
        assertThat(files.warnings()).contains("taken for the centers: 'P', 'Q'", "each site counts 1");
        assertThat(CaseFixture.figures(files.load(folder.resolve("links.csv"), "--distance-unit", "km")
                        .sitingCase()))
                .isEqualTo(CaseFixture.figures(read));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            center (km),P,Q~a,1,2~b,3,4~c,5,6           |                          | a b c | P Q
            site,P,Q~a,1,2~b,3,4                        |                          | P Q   | a b
            km,P,Q,fixed_cost~a,1,2,9~b,3,4,9           |                          | a b   | P Q
            km,a,b~a,0,2~b,3,0                          |                          | a b   | a b
            center,site,km~a,P,1~b,P,2                  |                          | a b   | P
            u,v,km~P,a,1~P,b,2                          | --column links.center=v  | a b   | P
            """)
    void whatSaysWhichPlacesAreTheCentersIsHeeded(String links, @Nullable String flags, String centers, String sites)
            throws IOException {
        withoutPlaces();
        assertThat(ids(files.readWith("links.csv", links, CaseFixture.flags(flags))))
                .containsExactly(centers, sites);
    }

    @ParameterizedTest
    @ValueSource(strings = {"km,demand,P,Q~a,7,1,2~b,9,3,4", "center,site,km,demand~P,a,1,7~Q,a,2,7~P,b,3,9"})
    void aDemandAmongTheLinksIsTheSites(String links) throws IOException {
        withoutPlaces();
        SitingCase read = files.readWith("links.csv", links);
        assertThat(ids(read)).containsExactly("P Q", "a b");
        assertThat(read.sites()).extracting(Site::demand).containsExactly(Fuzzy.of(7), Fuzzy.of(9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            km,P,Q~a,1,2~b,3,4                     | cannot tell whether the rows or the columns
            town,P,Q~a,1,2~a,3,4~b,5,6             | is no matrix, since 'a' heads two rows
            1,2,3~4,5,6~7,8,9                      | holds only figures
            km,P,Q~a,1,2~b,3,4~capacity,9,9        | the row 'capacity' is no place
            center,site,km,demand~P,a,1,7~Q,a,2,8  | has another value in row 2
            id,name,demand~a,Ash,7                 | cannot tell which
            """)
    void linksAloneThatLeaveADoubtAreRefused(String links, String message) throws IOException {
        withoutPlaces();
        assertThat(files.with("links.csv", links.replace('~', '\n')).refusal()).contains(message);
    }

    @Test
    void aTableThatLooksMeantToHoldTheDemandIsNotPassedOver() {
        files.with("sites.csv", "id,lat,lon\nB1,37.4,36.8").with("demands.csv", "id,demand\nB1,7");
        assertThat(files.refusal()).contains("'demands.csv' is not read");
    }

    @Test
    void aFileThatIsTheWholeCaseMustStateItsUnit() {
        files.with("damage.csv", "town,dead,hurt\na,1,2\nb,3,4\nc,5,6")
                .with("minutes.csv", "town,P,Q\na,6,2\nb,3,4\nc,5,6");
        assertThatThrownBy(() -> files.load(folder.resolve("damage.csv"))).hasMessageContaining("states no unit");
        assertThat(files.load(folder.resolve("minutes.csv"))
                        .sitingCase()
                        .delivery(0, 0)
                        .orElseThrow()
                        .hours())
                .isEqualTo(Fuzzy.of(0.1));
    }

    @Test
    void theLinksNameThePlacesOfAMissingTableUnlessAFileLooksMeantAsIt() throws IOException {
        files.withoutCoordinates().without("centers.csv");
        SitingCase read = files.readWith("links.csv", "km,P,Q,R,S~B1,1,2,3,4~B2,1,2,3,4~B3,1,2,3,4");
        assertThat(ids(read)).containsExactly("P Q R S", "B1 B2 B3");
        assertThat(files.warnings()).contains("has no centers.csv");
        assertThat(files.with("centrs.csv", CaseFixture.CENTERS).refusal()).contains("no centers.csv");
    }

    @ParameterizedTest
    @ValueSource(strings = {"km,Q,P~b,4,3~a,2,1~c,6,5", "clinic,area,km~Q,b,4~P,b,3~Q,a,2~P,a,1~P,c,5~Q,c,6"})
    void theColumnThatHoldsTheLinksLabelsIsTheId(String links) {
        files.with("centers.csv", "ward,label,name\nb,P,Port\na,Q,Quay")
                .with("sites.csv", "WD23CD,demand\na,1\nb,2\nc,3");
        SitingCase read = files.readWith("links.csv", links);
        assertThat(ids(read)).containsExactly("P Q", "a b c");
        assertThat(CaseFixture.distances(read)).containsExactly(1.0, 3.0, 5.0, 2.0, 4.0, 6.0);
    }

    @Test
    void numbersThatMayBeRowsOrAColumnGetAWarning() {
        files.withoutCoordinates().with("sites.csv", "zone,demand\n2,7\n1,9");
        assertThat(ids(files.readWith("links.csv", "center,site,km~A1,1,5~A1,2,6")))
                .containsExactly("A1 A2", "1 2");
        assertThat(files.warnings()).contains("--column sites.id=zone");
        assertThat(ids(files.readWith("links.csv", "zone,A1,A2~1,5,6~2,7,8"))).containsExactly("A1 A2", "2 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            existing          | Y            | N          | REQUIRED  | CANDIDATE
            Is existing       | FALSE        | true       | CANDIDATE | REQUIRED
            required          | 1            | ''         | REQUIRED  | CANDIDATE
            existing          | 120          | 1          | CANDIDATE | CANDIDATE
            status            | Existing     | Proposed   | REQUIRED  | CANDIDATE
            existing,excluded | yes,x        | yes,       | EXCLUDED  | REQUIRED
            existing,status   | Y,candidate  | Y,         | CANDIDATE | REQUIRED
            """)
    void aCenterThatExistsStaysOpen(
            String headers, String first, String second, Center.Status one, Center.Status other) {
        String rows = "id,lat,lon," + headers + "~A1,37.5,36.9," + first + "~A2,37.1,37.4," + second;
        assertThat(files.readWith("centers.csv", rows).centers())
                .extracting(Center::status)
                .containsExactly(one, other);
    }

    @Test
    void anAnswerThatIsNeitherYesNorNoIsRefused() {
        files.with("centers.csv", "id,lat,lon,existing\nA1,37.5,36.9,maybe\nA2,37.1,37.4,Y");
        assertThat(files.refusal()).contains("row 2, column 'existing'", "neither yes nor no");
    }
}
