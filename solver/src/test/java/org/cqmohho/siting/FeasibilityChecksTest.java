package org.cqmohho.siting;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.cqmohho.fuzzy.Fuzzy;
import org.junit.jupiter.api.Test;

class FeasibilityChecksTest {
    private static final Center NORTH = Center.of("north").withCapacity(Fuzzy.of(30, 40, 50));
    private static final Center SOUTH = Center.of("south").withCapacity(Fuzzy.of(20, 30, 40));
    private static final Site TOWN = Site.of("town", Fuzzy.of(20, 25, 30));
    private static final Site FARM = Site.of("farm", Fuzzy.of(15, 20, 25));
    private static final SitingCase CASE = SitingCase.builder()
            .center(NORTH)
            .center(SOUTH)
            .site(TOWN)
            .site(FARM)
            .link("north", "town", Link.ofDistance(12))
            .link("north", "farm", Link.ofDistance(70))
            .link("south", "farm", Link.ofDistance(55))
            .build();

    private static void assertRefused(SitingCase sitingCase, String... words) {
        assertThatThrownBy(() -> SitingSolver.builder(sitingCase).build())
                .isInstanceOf(InfeasibleCaseException.class)
                .hasMessageContainingAll(words);
    }

    @Test
    void tooLittleCapacity() {
        assertRefused(
                CASE.withSettings(CASE.settings().withOpen(1, 1)),
                "high demand is 55",
                "at most 50",
                "add at least 5",
                "'open'");
    }

    @Test
    void aSiteThatFitsNowhere() {
        assertRefused(
                CASE.withSites(List.of(TOWN, FARM.withDemand(Fuzzy.of(31, 32, 33)))),
                "farm",
                "(31, 32, 33)",
                "north",
                "(30, 40, 50)");
    }

    @Test
    void aSiteOutOfReach() {
        assertRefused(CASE.withSettings(CASE.settings().withMaxDistance(50)), "farm", "south", "55 km", "50 km");
    }

    @Test
    void aSiteLinkedOnlyToAnExcludedCenter() {
        assertRefused(CASE.withCenters(List.of(NORTH.withStatus(Center.Status.EXCLUDED), SOUTH)), "town", "no link");
    }

    @Test
    void anImpossibleNumberOfOpenCenters() {
        assertRefused(CASE.withSettings(CASE.settings().withOpen(3, 4)), "At least 3", "only 2");
        SitingCase bothRequired = CASE.withCenters(
                List.of(NORTH.withStatus(Center.Status.REQUIRED), SOUTH.withStatus(Center.Status.REQUIRED)));
        assertRefused(bothRequired.withSettings(CASE.settings().withOpen(1, 1)), "2 centers are required", "at most 1");
    }
}
