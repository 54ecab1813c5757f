package org.cqmohho.siting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Violation.Kind;
import org.junit.jupiter.api.Test;

class CenterLossTest {
    private static final int SITES = 5;

    /** Center 0 serves every site and is lost. Each site then goes to center 1, to center 2 or to none. */
    @Test
    void agreesWithTryingEveryWayToMoveTheSites() {
        int casesWithUnserved = 0;
        for (long seed = 0; seed < 60; seed++) {
            SitingCase sitingCase = randomCase(new SplittableRandom(seed));
            CenterLoss loss = Stress.of(sitingCase, Plan.of(new int[] {0, 1, 2}, new int[SITES]))
                    .losses()
                    .get(0);
            double[] best = bruteForce(sitingCase);
            assertThat(loss.unserved().stream()
                            .mapToDouble(CenterLossTest::need)
                            .sum())
                    .isCloseTo(best[0], within(1e-9));
            assertThat(loss.added(Goal.URGENCY)).isCloseTo(best[1], within(1e-6));
            assertThat(loss.isProved()).isTrue();
            casesWithUnserved += loss.unserved().isEmpty() ? 0 : 1;
        }
        assertThat(casesWithUnserved).isBetween(10, 55);
    }

    /** Returns the least unserved need, and the least urgency cost that is added with it. */
    private static double[] bruteForce(SitingCase sitingCase) {
        double[] best = {Double.POSITIVE_INFINITY, 0};
        for (int code = 0; code < Math.pow(3, SITES); code++) {
            int[] assignment = new int[SITES];
            double[] figures = new double[2];
            for (int site = 0, rest = code; site < SITES; site++, rest /= 3) {
                assignment[site] = rest % 3 == 0 ? Plan.UNSERVED : rest % 3;
                if (assignment[site] == Plan.UNSERVED) {
                    figures[0] += need(sitingCase.sites().get(site));
                } else {
                    figures[1] -= sitingCase.delivery(0, site).orElseThrow().value(Goal.URGENCY);
                }
            }
            Assessment moved = sitingCase.assess(Plan.of(new int[] {1, 2}, assignment));
            figures[1] += moved.value(Goal.URGENCY);
            if (moved.violations().stream().allMatch(violation -> violation.kind() == Kind.UNSERVED)
                    && Arrays.compare(figures, best) < 0) {
                best = figures;
            }
        }
        return best;
    }

    private static double need(Site site) {
        return site.urgency() * site.demand().crisp(2);
    }

    private static SitingCase randomCase(SplittableRandom random) {
        SitingCase.Builder builder =
                SitingCase.builder().center(Center.of("lost").at(0.5, 0.5));
        for (String id : List.of("B", "C")) {
            builder.center(Center.of(id)
                    .at(random.nextDouble(), random.nextDouble())
                    .withCapacity(around(random.nextDouble(8, 26), random))
                    .withMaxDistance(random.nextDouble(60, 160)));
        }
        for (int site = 0; site < SITES; site++) {
            builder.site(Site.of("s" + site, around(random.nextDouble(2, 9), random))
                    .at(random.nextDouble(), random.nextDouble())
                    .withUrgency(random.nextDouble(1, 3)));
        }
        return builder.build();
    }

    private static Fuzzy around(double likely, SplittableRandom random) {
        return Fuzzy.of(likely * random.nextDouble(0.7, 1), likely, likely * random.nextDouble(1, 1.4));
    }
}
