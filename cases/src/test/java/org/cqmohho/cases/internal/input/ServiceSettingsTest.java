package org.cqmohho.cases.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cqmohho.cases.internal.input.CaseFixture.flags;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cqmohho.cases.CaseData;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.DeliveryRule;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.ModelSettings;
import org.cqmohho.siting.SitingCase;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The columns and settings of stock, fleets, groups and a plan in force. A tilde ends a row. */
class ServiceSettingsTest {
    private static final String OPTIONS = "id,lat,lon,group,vehicles,stock_cost,status~"
            + "M1,37.5,36.9,Mill,1,0.5,required~M2,37.5,36.9,Mill,2,0.25,~D,37,37.3,,3,0,~E,37.1,37.3,,0,0,";

    private CaseFixture files;

    @BeforeEach
    void writeCase(@TempDir Path folder) {
        files = new CaseFixture(folder);
    }

    @Test
    void centersHaveGroupsVehiclesAndStockCosts() {
        List<Center> centers = files.readWith("centers.csv", OPTIONS).centers();

        assertThat(centers).extracting(center -> center.group().orElse("")).containsExactly("Mill", "Mill", "", "");
        assertThat(centers).extracting(Center::vehicles).containsExactly(1, 2, 3, 0);
        assertThat(centers).extracting(Center::stockCost).containsExactly(0.5, 0.25, 0.0, 0.0);
        assertThat(files.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            settings.properties | goals = Worst Unmet, missed~within = 8min~min-share = 50%~busy = 0.4~delay = 6 min~time-factor = 1.5~title = Plan #3 # draft~unit = calls
            settings.csv        | Item,Value,Remark~goals,worst-unmet,missed~within,8min~Min share (%),50~busy,40,%~delay (min),6~time factor,150%~title,Plan #3,2031~unit,calls
            """)
    void theSettingsReachTheCase(String file, String rows) {
        CaseData data = files.withRows(file, rows).load(files.folder);
        SitingCase read = data.sitingCase();

        assertThat(read.question().goals()).containsExactly(Goal.worst(Goal.UNMET), Goal.MISSED);
        assertThat(read.question().minShare()).isEqualTo(0.5);
        assertThat(read.question().busy()).hasValue(0.4);
        assertThat(read.settings().delay()).isCloseTo(0.1, within(1e-12));
        assertThat(read.settings().timeFactor()).isEqualTo(1.5);
        assertThat(data.title()).contains("Plan #3");
        assertThat(data.unit()).contains("calls");
        assertThat(files.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            center,site,km~Mill,B1,20~D,B2,70~Mill,B3,80
            km,B1,B2,B3~Mill,20,,80~D,,70,
            km,Mill,D~B1,20,~B2,,70~B3,80,
            """)
    void linksThatNameAGroupServeEachOfItsOptions(String links) {
        SitingCase read = files.withRows("centers.csv", OPTIONS).readWith("links.csv", links);

        assertThat(CaseFixture.distances(read)).startsWith(20.0, -1.0, 80.0, 20.0, -1.0, 80.0, -1.0, 70.0, -1.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            center,site,km~M2,B1,20~Mill,B1,21
            km,B1,B2~M2,20,50~Mill,21,50
            km,M2,Mill~B1,20,21~B2,50,50
            """)
    void aLinkOfBothAGroupAndItsOptionIsRefused(String links) {
        assertThat(files.withRows("centers.csv", OPTIONS)
                        .withRows("links.csv", links)
                        .refusal())
                .contains("'Mill'", "too. Keep one.");
    }

    @Test
    void stockMakesSplitTheDefault() {
        assertThat(files.read("--limit", "stock=900").question().delivery()).isEqualTo(DeliveryRule.SPLIT);
    }

    @Test
    void addCountsFromTheRequiredCentersAndItsFlagReplacesTheFilesOpen() {
        files.withRows("centers.csv", OPTIONS).with("settings.properties", "open = 1");

        ModelSettings settings = files.read("--add", "1", "--require", "D").settings();

        assertThat(List.of(settings.minOpen(), settings.maxOpen())).containsExactly(3, 3);
        assertThat(files.with("settings.properties", "add = 2")
                        .read("--open", "1")
                        .settings()
                        .maxOpen())
                .isEqualTo(1);
    }

    @Test
    void thePlanInForceLiesBesideTheSettingsOrInTheCase() {
        files.withRows("today.csv", "site,center~B1,A2~B2,Gone");

        CaseData named = files.load(files.folder, "--from", "today.csv", "--goals", "moved");
        CaseData set = files.with("settings.properties", "from = today.csv").load(files.folder);

        for (CaseData data : List.of(named, set)) {
            assertThat(data.sitingCase().planInForce().orElseThrow().centersOf("B1"))
                    .containsExactly("A2");
            assertThat(data.files()).contains(files.folder.resolve("today.csv"));
        }
    }

    @Test
    void aPercentageIsOfTheMeanDemandOrForAWorstOfTheGreatest() {
        files.withRows("scenarios.csv", "scenario,site,demand,probability~a,B1,100,3~b,B1,200,1~b,B2,300,1");

        assertThat(files.read("--limit", "unmet=10%,worst-unmet=10%,unbacked=50%", "--within", "9km")
                        .question()
                        .limits())
                .isEqualTo(Map.of(Goal.UNMET, 20.0, Goal.worst(Goal.UNMET), 50.0, Goal.UNBACKED, 100.0));
    }

    @ParameterizedTest
    @CsvSource({"stock", "missed", "moved", "unbacked", "vehicles", "worst-unmet", "stock_cost", "group"})
    void aColumnOfTheCaseKeepsItsNameAsAMeasure(String name) {
        SitingCase read =
                files.readWith("centers.csv", "id,lat,lon," + name + "~A1,37.5,36.9,2.5~A2,37,37.3,4", "--goals", name);

        Goal goal = read.question().goals().get(0);
        assertThat(goal.isOwn()).isTrue();
        assertThat(goal.ofOpening(read.centers().get(0), 2)).isEqualTo(2.5);
        assertThat(read.question().delivery()).isEqualTo(DeliveryRule.SINGLE);
    }

    @Test
    void aColumnOfStockGivesWayToScenariosAndToAFlag() {
        files.withRows("centers.csv", "id,lat,lon,stock~A1,37.5,36.9,20");

        assertThat(files.read("--goals", "stock").question().holdsStock()).isFalse();
        assertThat(files.warnings()).contains("not the built-in measure. For that one, say --column centers.stock=");
        assertThat(files.read("--goals", "stock", "--column", "centers.stock=")
                        .question()
                        .holdsStock())
                .isTrue();
        assertThat(files.readWith("scenarios.csv", "scenario,site,demand~a,B1,4", "--goals", "stock")
                        .question()
                        .holdsStock())
                .isTrue();
    }

    @Test
    void columnsOfWordsMatterOnlyWhereTheQuestionRestsOnThem() {
        files.withRows("centers.csv", "id,lat,lon,vehicles,stock_cost~A1,37.5,36.9,1.5,high");

        assertThat(files.read().centers().get(0).vehicles()).isEqualTo(1);
        assertThat(files.refusal("--goals", "stock")).contains("row 2, column 'stock_cost': 'high' is not a number");
        assertThat(files.refusal(flags("--goals missed --busy 0.4 --within 8min")))
                .contains("'1.5' is no number of vehicles");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --require M2                        | centers.csv, row 3: 'M1' and 'M2' are both required, but at most one center of their group 'Mill' opens
            --goals stock --delivery single     | --delivery: 'stock' needs split delivery, not single
            --goals missed --within 8min        | 'missed' needs to know for what share of the time a vehicle is away. Add --busy
            --goals worst-missed --busy 0.4     | 'missed' needs to know which centers are in reach of a site. Add --within
            --limit unbacked=0                  | 'unbacked' needs to know
            --goals worst-uncovered             | 'uncovered' needs to know
            --goals moved                       | 'moved' needs the plan in force, to count from. Name its file with --from
            --from nowhere.csv                  | --from: there is no file nowhere.csv
            --add 1 --open 2                    | --add and --open both say how many centers open
            --add 3                             | --add: 3 more cannot open, since the case has 2 places beyond
            --add few                           | --add: 'few' is not a number of centers
            --busy 40                           | --busy: '40' is more than the whole. Give 0 to 1, or 0% to 100%, as in 40%.
            --min-share 120%                    | --min-share: '120%' is more than the whole
            --delay 2km                         | --delay: 'km' is no unit of time
            --unit miles                        | For the links' 'miles', set distance-unit
            --time-factor 0                     | --time-factor: '0' is out of range
            --off-road-speed 0                  | --off-road-speed: '0' is too slow
            --goals worst-slowest               | 'slowest' is already the greatest in any scenario
            --goals worst-co2                   | 'co2' is no built-in measure
            --goals unbaked                     | Did you mean 'unbacked'?
            --column damage.surviving=left      | this case has no damage. Name their file with --damage
            """)
    void aQuestionThatCannotBeAskedIsRefusedWithItsMend(String flags, String message) {
        assertThat(files.withRows("centers.csv", OPTIONS).refusal(flags(flags))).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            | --min-share 0.5      | --min-share has no effect
            | --off-road-speed 30  | --off-road-speed has no effect
            | --item rice          | --item has no effect
            | --delay 2            | '2' has no unit, and is read as hours
            | --add 1              | no center is required, so 1 open in all
            id,lat,lon,group~A1,37.5,36.9,north~A2,37,37.3,north | | 'A1' and 'A2' lie at different places. If the column only sorts the centers, say --column centers.group=
            id,lat,lon,group~A1,37.5,36.9,Mill~A2,37.5,36.9,MILL | | 'MILL' and 'Mill' are read as two groups
            id,lat,lon,vehicles~A1,37.5,36.9,2~A2,37,37.3,       | | row 3, column 'vehicles': empty, which is read as 1
            """)
    void aLikelySlipGetsAWarning(@Nullable String centers, @Nullable String flags, String warning) {
        files.withRows("centers.csv", centers).read(flags(flags));

        assertThat(files.warnings()).contains(warning);
    }
}
