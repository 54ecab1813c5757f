package org.cqmohho.siting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cqmohho.fuzzy.Fuzzy;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Cases too large to enumerate, with figures that could divide by zero, overflow a float or tie everywhere. */
@Tag("slow")
class OddFiguresTest {
    private static final SitingCase CASE = RandomCases.region(16, 45, 2.15, 5);

    static Stream<Named<SitingCase>> cases() {
        return Stream.of(
                Named.of("no demand", sites(site -> site.withDemand(Fuzzy.ZERO))),
                Named.of(
                        "no low demand",
                        sites(site -> site.withDemand(Fuzzy.of(
                                0, site.demand().likely(), site.demand().high())))),
                Named.of("no urgency", sites(site -> site.withUrgency(0))),
                Named.of(
                        "one very urgent site",
                        sites(site -> site.withUrgency(site.id().equals("B7") ? 1e12 : 1))),
                Named.of(
                        "tiny demands",
                        sites(site -> site.withDemand(site.demand().times(1e-12)))),
                Named.of("all sites on one spot", sites(site -> site.at(1, 1))),
                Named.of(
                        "everything on one spot",
                        sites(site -> site.at(1, 1))
                                .withCenters(centers(center -> center.at(1, 1)).centers())),
                Named.of("free centers", centers(center -> center.withFixedCost(Fuzzy.ZERO))),
                Named.of(
                        "dear centers",
                        centers(center ->
                                center.withFixedCost(center.fixedCost().times(1e12)))),
                Named.of(
                        "one prohibitive center",
                        centers(center -> center.id().equals("A3") ? center.withFixedCost(Fuzzy.of(1e10)) : center)),
                Named.of(
                        "one empty center",
                        centers(center -> center.id().equals("A3") ? center.withCapacity(Fuzzy.ZERO) : center)),
                Named.of("vast capacity", centers(center -> center.withCapacity(Fuzzy.of(1e15)))),
                Named.of("all required", centers(center -> center.withStatus(Center.Status.REQUIRED))),
                Named.of(
                        "more open than needed",
                        CASE.withSettings(CASE.settings().withOpen(15, 15))),
                Named.of(
                        "few open and near",
                        CASE.withSettings(CASE.settings().withOpen(1, 9).withMaxDistance(95))));
    }

    private static SitingCase sites(UnaryOperator<Site> change) {
        return CASE.withSites(CASE.sites().stream().map(change).toList());
    }

    private static SitingCase centers(UnaryOperator<Center> change) {
        return CASE.withCenters(CASE.centers().stream().map(change).toList());
    }

    /** A bound is capped at its own solve's best plan, so only another solve's plans can show that it is too high. */
    @ParameterizedTest
    @MethodSource("cases")
    void plansAreValidAndNearBoundsThatHold(SitingCase odd) {
        SitingFront searched =
                FrontChecks.solverFor(odd).evaluations(100).build().solve(1);
        SitingFront greedy = FrontChecks.solverFor(odd)
                .localSearch(false)
                .evaluations(300)
                .build()
                .solve(1);
        FrontChecks.assertValid(searched);
        FrontChecks.assertValid(greedy);
        for (Goal objective : Question.paper().goals()) {
            assertThat(greedy.boundOn(objective)).isBetween(0.0, FrontChecks.best(searched, objective) * (1 + 1e-12));
            assertThat(searched.gapOn(objective)).as("%s", objective).isBetween(0.0, 0.1);
        }
    }
}
