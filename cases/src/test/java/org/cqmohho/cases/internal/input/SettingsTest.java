package org.cqmohho.cases.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.CapacityRule;
import org.cqmohho.siting.DeliveryRule;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.ModelSettings;
import org.cqmohho.siting.Question;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
    private CaseFixture files;

    @BeforeEach
    void writeACleanCase(@TempDir Path folder) {
        files = new CaseFixture(folder);
    }

    @Test
    void aFileIsReadAsPeopleTypeItAndFlagsOverrideIt() {
        files.with("Settings.properties.txt", """
                \ufeff# The flood
                [model]
                Open: 1..2
                max_distance = 150 km   # by road
                speed = "(40, 50, 65)"
                transport-cost 0,01
                time-penalty = 9
                GMIR-K=4
                capacity-rule = worst-case
                """);

        ModelSettings settings = files.read("--time-penalty", "2.5").settings();

        assertThat(settings)
                .usingRecursiveComparison()
                .isEqualTo(ModelSettings.defaults()
                        .withOpen(1, 2)
                        .withMaxDistance(150)
                        .withSpeed(Fuzzy.of(40, 50, 65))
                        .withTransportCost(0.01)
                        .withTimePenalty(2.5)
                        .withGmirK(4)
                        .withCapacityRule(CapacityRule.WORST_CASE));
    }

    @ParameterizedTest
    @CsvSource({"4,4,4", "4.0,4,4", "3..7,3,7", "3-7,3,7", "3 to 7,3,7", "..7,1,7", "3..,3,2147483647"})
    void openIsANumberOrARange(String text, int least, int most) {
        ModelSettings settings = files.read("--open", text).settings();

        assertThat(new int[] {settings.minOpen(), settings.maxOpen()}).containsExactly(least, most);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            open           | 7..3     | runs backwards
            open           | 2.5      | is not a number of centers
            open           | -1       | is not a number of centers
            max-distance   | 1,500    | may mean 1500 or 1.5
            max-distance   | 9 leagues | is no unit of distance
            max-distance   | 45 min   | --limit slowest=45min
            speed          | 70 km    | is no unit of speed
            goals          | unmet,,travel | Use urgency, economic
            goals          | unmet,Unmet | named twice
            goals          | urgency,economic,distance,travel,centers | too many
            goals          | shares   | cannot name a measure
            limit          | economic | Write measure=most
            limit          | centers>=3 | Write measure=most
            limit          | farthest=45min | Write slowest=45min
            limit          | economic=3km | Give a bare number
            limit          | centers=3,centers=4 | two limits
            within         | 45       | Write 45min for a time, or 45km
            within         | 3 weeks  | no unit of distance or time
            delivery       | fast     | single, split or nearest
            credibility    | 0.3      | out of range
            speed          | 80,70,60 | out of order
            speed          | 60,70    | is not one speed or three
            speed          | 0        | must be above 0
            time-penalty   | -3       | is negative
            transport-cost | NaN      | is not a number
            gmir-k         | 0        | at least 1
            capacity-rule  | loose    | is no capacity rule
            distance-unit  | rod      | is none of km
            """)
    void aBadValueIsNamedInAFlagAndInAFile(String key, String value, String message) {
        assertThat(files.refusal("--" + key + "=" + value))
                .startsWith("--" + key + ": ")
                .contains(message);
        assertThat(files.with("settings.properties", "\n" + key + " = " + value).refusal())
                .startsWith("settings.properties, line 2, " + key + ": ")
                .contains(message);
    }

    @Test
    void theQuestionIsReadFromAFileAndAFlagReplacesAllItsLimits() {
        files.with("settings.properties", """
                goals = Uncovered, centres
                limit = slowest=45min, economic<=330,5
                limit = farthest=400m
                within (mi) = 3
                delivery = split
                credibility = 80%
                """);
        Question asked = Question.minimize(Goal.UNCOVERED, Goal.CENTERS)
                .withinKm(3 * 1.609344)
                .delivery(DeliveryRule.SPLIT)
                .credibility(0.8);

        assertThat(files.read().question())
                .isEqualTo(asked.limit(Goal.SLOWEST, 0.75)
                        .limit(Goal.ECONOMIC, 330.5)
                        .limit(Goal.FARTHEST, 0.4));
        assertThat(files.read("--limit", "centers=2", "--limit", "slowest=2").question())
                .isEqualTo(asked.limit(Goal.CENTERS, 2).limit(Goal.SLOWEST, 2));
    }

    @Test
    void goalsAndLimitsMayFillSeveralCells() {
        files.with("settings.csv", "goals,centers,travel,the usual two\nlimit,slowest=2,economic=9\nwithin,45,min\n");

        assertThat(files.read().question())
                .isEqualTo(Question.minimize(Goal.CENTERS, Goal.TRAVEL)
                        .limit(Goal.SLOWEST, 2)
                        .limit(Goal.ECONOMIC, 9)
                        .withinHours(0.75));
    }

    @Test
    void uncoveredNeedsWithin() {
        assertThat(files.refusal("--goals", "uncovered")).contains("Add --within 5km");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            settings.properties | max-distance = 10 mi              | 16.09344 | 70
            settings.properties | max_distance_m = 2500             | 2.5      | 70
            settings.properties | max-distance = 10  # in miles     | 16.09344 | 70
            settings.properties | max-distance = 16 # some 10 miles | 16       | 70
            settings.properties | speed (mph) = 5, 10, 20           | Infinity | 16.09344
            settings.properties | speed = (5, 10, 20) m/s           | Infinity | 36
            settings.csv        | max-distance,10,miles             | 16.09344 | 70
            settings.csv        | max-distance (km),10,km,by road   | 10       | 70
            settings.csv        | speed,5,10,20,miles per hour      | Infinity | 16.09344
            settings.csv        | speed,5,10,20 mph                 | Infinity | 16.09344
            """)
    void aUnitIsHonouredWhereverItStands(String file, String line, double km, double speed) {
        ModelSettings settings = files.with(file, line).read().settings();

        assertThat(new double[] {settings.maxDistance(), settings.speed().likely()})
                .containsExactly(new double[] {km, speed}, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            max-distance,30,minutes      | 'minutes' stands beside it
            transport-cost,2,USD per mile | 'mile' stands beside it
            max-distance (km),30,miles   | disagree
            """)
    void aUnitThatCannotBeHonouredIsRefused(String line, String message) {
        assertThat(files.with("settings.csv", line).refusal()).contains(message);
    }

    @Test
    void aDashOfWindowsPartsARange() {
        files.with("settings.properties", "open = 1–2".getBytes(Charset.forName("windows-1252")));

        assertThat(files.read().settings().maxOpen()).isEqualTo(2);
    }

    @Test
    void anUnknownOrRepeatedKeyIsRefused() {
        files.with("settings.properties", "max-distanse = 5\nopen = 1\nopen = 2");

        assertThat(files.refusal())
                .contains("line 1: 'max-distanse' is no setting. Write 'max-distance'", "line 3: open is set twice");
    }
}
