package org.cqmohho.siting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.cqmohho.fuzzy.Fuzzy;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the search must reach on cases too large to enumerate, at budgets in evaluations. */
@Tag("slow")
class SearchQualityTest {
    private static final SitingCase CASE = RandomCases.region(20, 120, 2.3, 3);
    private static final SitingFront FRONT =
            FrontChecks.solverFor(CASE).evaluations(600).build().solve(1);

    @Test
    void eachObjectiveIsProvedNearItsBest() {
        FrontChecks.assertValid(FRONT);
        for (Goal objective : Question.paper().goals()) {
            assertThat(FRONT.gapOn(objective)).as("%s", objective).isBetween(0.0, 0.02);
        }
    }

    /** All of many full centers must fit at once, and pricing looks only at the links that contend. */
    @Test
    void fillsManyCentersAtOnce() {
        SitingFront front = FrontChecks.solverFor(RandomCases.region(130, 1000, 2.1, 1))
                .evaluations(1)
                .build()
                .solve(1);
        FrontChecks.assertValid(front);
        assertThat(front.gapOn(Goal.ECONOMIC)).isLessThan(0.1);
    }

    /** With every link free, all assignments tie on the economic objective. */
    @Test
    void findsTheCheapestCentersWhenTransportCostsNothing() {
        SitingCase free = CASE.withSettings(CASE.settings().withTransportCost(0));
        // All centers are of one size, and it takes nine.
        double optimum = free.centers().stream()
                .mapToDouble(center -> center.fixedCost().crisp())
                .sorted()
                .limit(9)
                .sum();
        SitingFront front = FrontChecks.solverFor(free).evaluations(200).build().solve(1);
        assertThat(FrontChecks.best(front, Goal.ECONOMIC)).isCloseTo(optimum, withinPercentage(0.5));
    }

    @Test
    void aSmallArchiveKeepsEachObjectivesBest() {
        SitingSolver solver =
                FrontChecks.solverFor(CASE).archive(3).evaluations(1).build();
        solver.warmStart(FRONT);
        SitingFront thinned = solver.solve(1);
        assertThat(thinned.size()).isEqualTo(3);
        for (Goal objective : Question.paper().goals()) {
            assertThat(FrontChecks.best(thinned, objective)).isLessThanOrEqualTo(FrontChecks.best(FRONT, objective));
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void findsAPlanWhereCapacityHasOnePercentToSpare(long seed) {
        SitingFront front = FrontChecks.solverFor(RandomCases.planted(12, 100, 0.01, seed))
                .evaluations(100)
                .build()
                .solve(1);
        assertThat(front.size()).isPositive();
        FrontChecks.assertValid(front);
    }

    /** Each center holds two sites and a half, so a fifth of all capacity cannot be used. */
    @Test
    void showsTheNearestMissWhereNoPlanFits() {
        SitingCase loose = RandomCases.region(20, 41, 1, 1);
        SitingCase tight = loose.withSites(loose.sites().stream()
                        .map(site -> site.withDemand(Fuzzy.of(10)))
                        .toList())
                .withCenters(loose.centers().stream()
                        .map(center -> center.withCapacity(Fuzzy.of(25)))
                        .toList());
        SitingFront front =
                FrontChecks.solverFor(tight).evaluations(100).build().solve(1);
        assertThat(front.size()).isZero();
        assertThat(tight.assess(front.nearestMiss().orElseThrow()).violations())
                .singleElement()
                .satisfies(violation -> {
                    assertThat(violation.kind()).isEqualTo(Violation.Kind.OVER_CAPACITY);
                    assertThat(violation.amount()).isEqualTo(5);
                });
    }

    @Test
    void aWarmStartSurvivesChangedDemandsAndALostCenter() {
        List<Site> sites = new ArrayList<>(CASE.sites());
        for (int site = 0; site < sites.size(); site += 10) {
            sites.set(site, sites.get(site).withDemand(sites.get(site).demand().times(1.5)));
        }
        List<Center> centers = new ArrayList<>(CASE.centers());
        int lost = FRONT.centerOf(FRONT.pick(Pick.BALANCED), 0);
        centers.set(lost, centers.get(lost).withStatus(Center.Status.EXCLUDED));
        SitingSolver solver = FrontChecks.solverFor(CASE.withSites(sites).withCenters(centers))
                .evaluations(1)
                .build();
        SitingFront cold = solver.solve(1);
        solver.warmStart(FRONT);
        SitingFront warm = solver.solve(1);
        FrontChecks.assertValid(warm);
        assertThat(warm.size()).isGreaterThan(cold.size());
        solver.coldStart();
        assertThat(FrontChecks.fingerprint(solver.solve(1))).isEqualTo(FrontChecks.fingerprint(cold));
    }
}
