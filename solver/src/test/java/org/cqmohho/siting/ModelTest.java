package org.cqmohho.siting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Violation.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The model's equations, on a case small enough to work out on paper. */
@SuppressWarnings("deprecation") // The deprecated names must keep working.
class ModelTest {
    private static final Center NORTH = Center.of("north").withFixedCost(Fuzzy.of(8, 10, 16));
    private static final Center SOUTH = Center.of("south").withFixedCost(Fuzzy.of(5));
    private static final Plan ALL_FROM_NORTH = Plan.of(new int[] {0, 0});

    // North to town: 120 km take (1.5, 2, 3) h, a penalty of (4.5, 6, 9), crisp 6.375; the demand's crisp value is
    // 22.5.
    // North to farm: the penalty's crisp value is 2.5, and the demand 4.
    private static final SitingCase CASE = SitingCase.builder()
            .center(NORTH)
            .center(SOUTH)
            .site(Site.of("town", Fuzzy.of(10, 20, 40)).withUrgency(2))
            .site(Site.of("farm", Fuzzy.of(4)))
            .link("north", "town", Link.ofDistance(120))
            .link(
                    "north",
                    "farm",
                    Link.ofDistance(30).withPenalty(Fuzzy.of(1, 2, 5)).withUnitCost(0.5))
            .link("south", "farm", Link.ofDistance(10).withHours(Fuzzy.of(1)))
            .settings(ModelSettings.defaults().withSpeed(Fuzzy.of(40, 60, 80)).withTransportCost(0.01))
            .build();

    @Test
    void equations16To18GiveTheCrispObjectives() {
        Assessment assessment = CASE.assess(ALL_FROM_NORTH);
        assertThat(assessment.objective(Objective.URGENCY)).isCloseTo(286.875 + 10, within(1e-12));
        assertThat(assessment.objective(Objective.ECONOMIC)).isCloseTo(27 + 2 + 11, within(1e-12));
        assertThat(assessment.objective(Objective.DISTANCE)).isEqualTo(150);
        assertThat(assessment.isFeasible()).isTrue();
    }

    @Test
    void equations7To9GiveTheFuzzyObjectives() {
        Assessment assessment = CASE.assess(ALL_FROM_NORTH);
        assertThat(assessment.fuzzyObjective(Objective.URGENCY)).isEqualTo(Fuzzy.of(94, 248, 740));
        assertThat(assessment.fuzzyObjective(Objective.ECONOMIC)).isEqualTo(Fuzzy.of(22, 36, 66));
        assertThat(assessment.fuzzyObjective(Objective.DISTANCE)).isEqualTo(Fuzzy.of(150));
    }

    @Test
    void givenHoursReplaceTheDerivedOnes() {
        assertThat(CASE.delivery(1, 1).orElseThrow().cost(Objective.URGENCY)).isEqualTo(12);
    }

    @Test
    void anIdleOpenCenterPaysItsFixedCost() {
        Plan plan = Plan.of(new int[] {0, 1}, new int[] {0, 0});
        assertThat(CASE.assess(plan).objective(Objective.ECONOMIC)).isCloseTo(45, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"14,24,44,0", "13,24,44,1", "14,22,44,2", "14,24,41,3", "13.99999999999,24,44,0"})
    void equations25To27HoldAtEachVertex(double low, double likely, double high, double overflow) {
        Assessment assessment = CASE.withCenters(List.of(NORTH.withCapacity(Fuzzy.of(low, likely, high)), SOUTH))
                .assess(ALL_FROM_NORTH);
        assertThat(assessment.load(0)).isEqualTo(Fuzzy.of(14, 24, 44));
        assertThat(assessment.violations().stream()
                        .mapToDouble(Violation::amount)
                        .sum())
                .isEqualTo(overflow);
    }

    @Test
    void theWorstCaseRuleFitsHighDemandIntoLowCapacity() {
        assertThat(CapacityRule.WORST_CASE.overflow(Fuzzy.of(14, 24, 44), Fuzzy.of(40, 50, 60)))
                .isEqualTo(4);
    }

    @Test
    void listsEveryBrokenConstraint() {
        SitingCase strict = CASE.withCenters(
                        List.of(NORTH.withMaxDistance(25), SOUTH.withStatus(Center.Status.REQUIRED)))
                .withSettings(CASE.settings().withOpen(2, 2));
        assertThat(strict.assess(Plan.of(new int[] {0}, new int[] {1, 0})).violations())
                .extracting(Violation::kind, Violation::amount)
                .containsExactly(
                        tuple(Kind.CLOSED_CENTER, 0.0),
                        tuple(Kind.NO_LINK, 0.0),
                        tuple(Kind.OUT_OF_REACH, 5.0),
                        tuple(Kind.STATUS, 0.0),
                        tuple(Kind.OPEN_COUNT, 1.0));
    }

    /** A degree of a great circle is 6371.0088 km times pi over 180. */
    @ParameterizedTest
    @CsvSource({"0,0,0,1,111.19508", "0,179.5,0,-179.5,111.19508", "0,0,90,77,10007.55722", "0,0,0,180,20015.11444"})
    void distanceIsAlongTheGreatCircle(double lat, double lon, double toLat, double toLon, double km) {
        SitingCase pair = SitingCase.builder()
                .center(Center.of("from").at(lat, lon))
                .site(Site.of("to", Fuzzy.of(1)).at(toLat, toLon))
                .build();
        assertThat(pair.delivery(0, 0).orElseThrow().distance()).isCloseTo(km, within(1e-5));
    }

    @Test
    void refusesBadFiguresWhenTheyAreGiven() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Site.of("town", Fuzzy.of(-1)))
                .withMessageContaining("town");
        assertThatIllegalArgumentException().isThrownBy(() -> NORTH.at(91, 0));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ModelSettings.defaults().withOpen(3, 2));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CASE.withCenters(List.of(NORTH, NORTH)))
                .withMessageContaining("twice");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SitingCase.builder()
                        .center(NORTH)
                        .site(Site.of("town", Fuzzy.of(1)))
                        .build())
                .withMessageContaining("coordinates");
    }
}
