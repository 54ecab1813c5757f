package org.cqmohho.siting;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.cqmohho.Algorithm;
import org.cqmohho.StopReason;

/** Holds everything that a front claims to the {@link Truth}. */
final class Claims {
    record Asked(long seed, Truth truth) {
        @Override
        public String toString() {
            return "seed " + seed + ", " + truth.sitingCase().scenarios().size() + " scenarios: "
                    + truth.sitingCase().question();
        }
    }

    private Claims() {}

    static void assertDefaultsFindAndProve(List<Asked> questions) {
        forEach(questions, asked -> {
            Truth truth = asked.truth();
            SitingFront front = FrontChecks.solverFor(truth.sitingCase())
                    .population(12)
                    .build()
                    .solve(asked.seed());
            assertClaims(front, truth);
            assertTiesAreBroken(front);
            assertBalancedSendsEnough(front);
            assertThat(front.isExact() && front.stopReason() == StopReason.STAGNATION)
                    .as("a proof that passes for stagnation")
                    .isFalse();
            for (Goal goal : truth.isFeasible() ? front.goals() : List.<Goal>of()) {
                assertThat(front.bestSeenOn(goal)).as("best %s", goal).isLessThanOrEqualTo(loose(truth.optimum(goal)));
            }
            if (truth.sitingCase().question().delivery() != DeliveryRule.SPLIT) {
                assertThat(front.isExact() || front.size() == 100 || !truth.isFeasible())
                        .as("exact")
                        .isTrue();
                assertThat(front.isProvedInfeasible()).as("proved infeasible").isEqualTo(!truth.isFeasible());
            }
        });
    }

    static void assertNoSettingMakesOneFalse(List<Asked> questions) {
        forEach(questions, asked -> {
            Random random = new Random(asked.seed());
            for (int attempt = 0; attempt < 3; attempt++) {
                SitingSolver solver = oddSolver(asked.truth(), random);
                if (random.nextInt(3) == 0) {
                    solver.warmStart(
                            List.of(RandomQuestions.somePlan(asked.truth().sitingCase(), random)));
                }
                SitingFront front = solver.solve(asked.seed());
                assertClaims(front, asked.truth());
                if (random.nextInt(3) == 0) {
                    solver.warmStart(front);
                    assertClaims(solver.solve(asked.seed() + 1), asked.truth());
                }
            }
        });
    }

    private static SitingSolver oddSolver(Truth truth, Random random) {
        AtomicInteger looksLeft = new AtomicInteger(random.nextInt(4) == 0 ? random.nextInt(300) : Integer.MAX_VALUE);
        SitingSolver.Builder builder = FrontChecks.solverFor(truth.sitingCase())
                .algorithm(List.of(Algorithm.values()).get(random.nextInt(Algorithm.values().length)))
                .archive(1 + random.nextInt(1 + random.nextInt(6)))
                .population(4 + random.nextInt(8))
                .localSearch(random.nextInt(3) > 0)
                .cancelWhen(() -> looksLeft.decrementAndGet() < 0)
                .onProgress(progress -> truth.sitingCase()
                        .question()
                        .goals()
                        .forEach(goal -> assertThat(progress.boundOn(goal))
                                .as("running bound on %s", goal)
                                .isLessThanOrEqualTo(strict(truth, goal))));
        return (switch (random.nextInt(8)) {
                    case 0 -> builder.timeLimit(Duration.ofNanos(1));
                    case 1 -> builder.iterations(1 + random.nextInt(3));
                    default -> builder.evaluations(1 + random.nextInt(1 + random.nextInt(300)));
                })
                .build();
    }

    static void forEach(List<Asked> questions, Consumer<Asked> check) {
        List<String> failures = new ArrayList<>();
        for (Asked asked : questions) {
            try {
                check.accept(asked);
            } catch (InfeasibleCaseException refusal) {
                if (asked.truth().isFeasible()) {
                    failures.add(asked + " is refused: " + refusal.getMessage());
                }
            } catch (AssertionError | RuntimeException failure) {
                failures.add(asked + ": " + failure + " at "
                        + Arrays.stream(failure.getStackTrace()).limit(4).toList());
            }
        }
        assertThat(failures).isEmpty();
    }

    static void assertClaims(SitingFront front, Truth truth) {
        FrontChecks.assertValid(front);
        assertThat(front.isProvedInfeasible() && truth.isFeasible())
                .as("a false proof of infeasibility")
                .isFalse();
        assertThat(front.size() > 0 && !truth.isFeasible())
                .as("a plan where there is none")
                .isFalse();
        front.nearestMiss()
                .ifPresent(miss -> assertThat(front.sitingCase().assess(miss).isFeasible())
                        .as("the miss fits")
                        .isFalse());
        for (Goal goal : front.goals()) {
            double optimum = truth.optimum(goal);
            assertThat(front.boundOn(goal)).as("bound on %s", goal).isLessThanOrEqualTo(strict(truth, goal));
            assertThat(loose(front.bestSeenOn(goal)))
                    .as("best seen on %s", goal)
                    .isGreaterThanOrEqualTo(optimum);
            if (front.isProved(goal)) {
                assertThat(front.value(front.pickBest(goal), goal))
                        .as("proved %s", goal)
                        .isLessThanOrEqualTo(loose(optimum));
            }
        }
        if (front.isExact()) {
            List<double[]> found = FrontChecks.points(front);
            for (double[] exact : truth.front()) {
                double[] near = Arrays.stream(exact).map(Claims::loose).toArray();
                assertThat(found).as("an exact front").anyMatch(point -> FrontChecks.covers(point, near));
            }
        }
    }

    private static void assertBalancedSendsEnough(SitingFront front) {
        double[] sent = front.plans().stream()
                .mapToDouble(plan -> {
                    Assessment assessment = front.sitingCase().assess(plan);
                    return Arrays.stream(plan.open())
                            .mapToDouble(center -> assessment
                                    .load(center)
                                    .crisp(front.sitingCase().settings().gmirK()))
                            .sum();
                })
                .toArray();
        for (double other : sent) {
            assertThat(loose(sent[front.pick(Pick.BALANCED)])).as("sent").isGreaterThanOrEqualTo(0.9 * other);
        }
    }

    /** No site could go to a nearer open center, or be served at all, at no cost to any goal. */
    private static void assertTiesAreBroken(SitingFront front) {
        SitingCase sitingCase = front.sitingCase();
        if (!sitingCase.scenarios().isEmpty()
                || sitingCase.planInForce().isPresent()
                || sitingCase.question().minShare() > 0) {
            return;
        }
        for (int index = 0; index < front.size(); index++) {
            Plan plan = front.plan(index);
            for (int site = 0; site < sitingCase.sites().size() && plan.shares().isEmpty(); site++) {
                for (int center : plan.open()) {
                    int[] assignment = plan.assignment();
                    assignment[site] = center;
                    Assessment moved = sitingCase.assess(Plan.of(plan.open(), assignment));
                    boolean better = moved.isFeasible()
                            && km(sitingCase, center, site) < km(sitingCase, plan.centerOf(site), site)
                            && FrontChecks.covers(
                                    FrontChecks.point(sitingCase, moved),
                                    FrontChecks.points(front).get(index));
                    assertThat(better)
                            .as("%s should send site %d to center %d", plan, site, center)
                            .isFalse();
                }
            }
        }
    }

    private static double km(SitingCase sitingCase, int center, int site) {
        return center == Plan.UNSERVED
                ? Double.POSITIVE_INFINITY
                : sitingCase.delivery(center, site).orElseThrow().distance();
    }

    /** The optimum, with room for the rounding of sums or, under split delivery, for that of the other solver. */
    private static double strict(Truth truth, Goal goal) {
        boolean split = truth.sitingCase().question().delivery() == DeliveryRule.SPLIT;
        return truth.optimum(goal) * (1 + (split ? 1e-9 : 1e-12)) + (split ? 1e-9 : 0);
    }

    private static double loose(double value) {
        return value * (1 + 1.1e-6) + 1e-7;
    }
}
