package org.cqmohho.siting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Whole deliveries in too many scenarios to enumerate together. Once the centers are chosen the scenarios are apart, so
 * brute force can still take them one at a time.
 */
class WholeScenariosTest {
    private static final int CENTERS = 4;
    private static final Goal WORST_UNMET = Goal.worst(Goal.UNMET);
    private static final List<Goal> GOALS = List.of(Goal.UNMET, WORST_UNMET, Goal.ECONOMIC, Goal.worst(Goal.TRAVEL));

    @Test
    void findsAndProvesTheBestPlanForEachNumberOfCenters() {
        int plans = 0;
        for (int seed = 0; seed < Integer.getInteger("claims.scenarios", 200) / 25; seed++) {
            Goal goal = GOALS.get(seed % GOALS.size());
            SitingCase sitingCase = tight(seed)
                    .withQuestion(Question.minimize(goal, Goal.CENTERS).limit(WORST_UNMET, 1e9));
            double mostUnmet = goal.base().equals(Goal.UNMET) ? 1e9 : 1.2 * truth(sitingCase, WORST_UNMET, 1e9)[2];
            sitingCase = sitingCase.withQuestion(sitingCase.question().limit(WORST_UNMET, mostUnmet));
            double[] truth = truth(sitingCase, goal, mostUnmet);

            SitingFront front = SitingSolver.builder(sitingCase).build().solve(seed);

            assertThat(front.isExact()).as("seed %d is proved", seed).isTrue();
            int count = 0;
            for (int open = 1; open <= CENTERS; open++) {
                count += truth[open] < truth[open - 1] * (1 - 1e-9) ? 1 : 0;
            }
            assertThat(front.size()).as("plans of seed %d", seed).isEqualTo(count);
            for (int plan = 0; plan < front.size(); plan++) {
                assertThat(sitingCase.assess(front.plan(plan)).isFeasible()).isTrue();
                assertThat(front.value(plan, goal))
                        .as("seed %d", seed)
                        .isCloseTo(truth[(int) front.value(plan, Goal.CENTERS)], withinPercentage(1e-4));
            }
            assertThat(front.boundOn(goal)).isLessThanOrEqualTo(truth[CENTERS] * (1 + 1e-9));
            plans += front.size();
        }
        assertThat(plans).isGreaterThan(12);
    }

    private static SitingCase tight(int seed) {
        SitingCase storms = RandomScenarios.storms(CENTERS, 12, 11, 4, seed);
        return storms.withCenters(storms.centers().stream()
                .map(center ->
                        center.withCapacity(center.capacity().orElseThrow().times(0.35)))
                .toList());
    }

    /** The goal's least value with at most each number of centers. */
    private static double[] truth(SitingCase sitingCase, Goal goal, double mostUnmet) {
        double[] least = new double[CENTERS + 1];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        for (int set = 1; set < 1 << CENTERS; set++) {
            int bits = set;
            int[] open = IntStream.range(0, CENTERS)
                    .filter(center -> (bits >> center & 1) == 1)
                    .toArray();
            double value = 0;
            for (int scenario = 0; scenario < sitingCase.scenarioCount(); scenario++) {
                double[] room = new double[CENTERS];
                for (int center : open) {
                    room[center] = sitingCase.surviving(scenario, center)
                            * sitingCase
                                    .centers()
                                    .get(center)
                                    .capacity()
                                    .orElseThrow()
                                    .low();
                }
                double added = new Deliveries(sitingCase, scenario, goal.base(), room).least(0, mostUnmet * (1 + 1e-9));
                value = goal.isWorst() ? Math.max(value, added) : value + sitingCase.probability(scenario) * added;
            }
            for (int center : open) {
                value += goal.ofOpening(
                        sitingCase.centers().get(center), sitingCase.settings().gmirK());
            }
            for (int count = open.length; count <= CENTERS; count++) {
                least[count] = Math.min(least[count], value);
            }
        }
        return least;
    }

    /** Every way to serve one scenario's sites. */
    private static final class Deliveries {
        private final SitingCase sitingCase;
        private final int scenario;
        private final Goal sum;
        private final double[] room;
        private final int[] sites;

        Deliveries(SitingCase sitingCase, int scenario, Goal sum, double[] room) {
            this.sitingCase = sitingCase;
            this.scenario = scenario;
            this.sum = sum;
            this.room = room;
            sites = sitingCase.sitesIn(scenario);
        }

        double least(int from, double unmetLeft) {
            if (unmetLeft < 0 || from == sites.length) {
                return unmetLeft < 0 ? Double.POSITIVE_INFINITY : 0;
            }
            int site = sites[from];
            double need = sitingCase.demand(scenario, site).likely();
            double least = sitingCase.ofUnserved(scenario, site, sum)
                    + least(from + 1, unmetLeft - sitingCase.ofUnserved(scenario, site, Goal.UNMET));
            for (int center = 0; center < CENTERS; center++) {
                double before = room[center];
                if (need <= before) {
                    room[center] -= need;
                    double term = sitingCase
                            .delivery(scenario, center, site)
                            .orElseThrow()
                            .value(sum);
                    least = Math.min(least, term + least(from + 1, unmetLeft));
                    room[center] = before;
                }
            }
            return least;
        }
    }
}
