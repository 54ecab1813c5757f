package org.cqmohho.bench.kinds;

import static org.cqmohho.bench.kinds.Instances.dot;
import static org.cqmohho.bench.kinds.Instances.numbers;
import static org.cqmohho.bench.kinds.Instances.sum;
import static org.cqmohho.bench.kinds.Instances.table;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import org.cqmohho.Problem;
import org.cqmohho.ProblemBuilder;
import org.cqmohho.Variable;

/** Families that were chosen before the search was built. Never tune on them: they show how far the tuning carries. */
public final class UnseenProblems {
    private UnseenProblems() {}

    /** One problem of each family, by its description. */
    public static Map<String, Problem> all(long seed) {
        Map<String, Problem> all = new LinkedHashMap<>();
        all.put("MAX-3SAT, 150 switches", satisfiability(new Random(seed), 150));
        all.put("set covering, 200 switches", covering(new Random(seed), 200));
        all.put("generalised assignment, 40 choices of 5", assignment(new Random(seed), 40, 5));
        all.put("weighted tardiness, an order of 40", tardiness(new Random(seed), 40));
        all.put("linear ordering, an order of 30", ordering(new Random(seed), 30));
        all.put("two NK landscapes, 64 switches", landscapes(new Random(seed), 64, 4));
        all.put("redundancy against cost, 25 integers", redundancy(new Random(seed), 25));
        all.put("risk against return, 200 reals", portfolio(new Random(seed), 200));
        all.put("robust fit against size, 120 reals", regression(new Random(seed), 120));
        return all;
    }

    private static Problem satisfiability(Random random, int variables) {
        int[] literals = random.ints(3L * 7 * variables, 0, 2 * variables).toArray();
        return Instances.switches(variables)
                .minimize("false clauses")
                .function((x, f, g) -> {
                    f[0] = 0;
                    for (int at = 0; at < literals.length; at += 3) {
                        boolean met = false;
                        for (int literal = at; literal < at + 3; literal++) {
                            met |= x[literals[literal] / 2] == literals[literal] % 2;
                        }
                        f[0] += met ? 0 : 1;
                    }
                })
                .build();
    }

    private static Problem covering(Random random, int sets) {
        double[] costs = numbers(random, sets, 1, 100);
        double[][] coveredBy = table(random, sets / 2, 8, 0, sets - 1);
        return Instances.switches(sets)
                .minimize("cost")
                .constraint("uncovered")
                .function((x, f, g) -> {
                    f[0] = dot(costs, x);
                    for (double[] element : coveredBy) {
                        g[0] += Arrays.stream(element).anyMatch(set -> x[(int) set] == 1) ? 0 : 1;
                    }
                })
                .build();
    }

    private static Problem assignment(Random random, int jobs, int agents) {
        double[][] costs = table(random, agents, jobs, 10, 50);
        double[][] loads = table(random, agents, jobs, 5, 25);
        ProblemBuilder builder = Instances.choices(jobs, agents).minimize("cost");
        for (int agent = 0; agent < agents; agent++) {
            builder.constraint("overload " + agent);
        }
        return builder.function((x, f, g) -> {
                    f[0] = 0;
                    Arrays.setAll(g, agent -> -0.8 * sum(loads[agent]) / agents);
                    for (int job = 0; job < jobs; job++) {
                        f[0] += costs[(int) x[job]][job];
                        g[(int) x[job]] += loads[(int) x[job]][job];
                    }
                })
                .build();
    }

    private static Problem tardiness(Random random, int jobs) {
        double[] times = numbers(random, jobs, 1, 100);
        double[] weights = numbers(random, jobs, 1, 10);
        double[] due = numbers(random, jobs, (int) (0.1 * sum(times)), (int) (0.7 * sum(times)));
        return Problem.builder()
                .permutation("jobs", jobs)
                .minimize("tardiness")
                .function((x, f, g) -> {
                    double now = 0;
                    f[0] = 0;
                    for (double job : x) {
                        now += times[(int) job];
                        f[0] += weights[(int) job] * Math.max(0, now - due[(int) job]);
                    }
                })
                .build();
    }

    private static Problem ordering(Random random, int items) {
        double[][] votes = table(random, items, items, 0, 100);
        return Problem.builder()
                .permutation("ranking", items)
                .minimize("votes against")
                .function((x, f, g) -> {
                    f[0] = 0;
                    for (int later = 1; later < items; later++) {
                        for (int earlier = 0; earlier < later; earlier++) {
                            f[0] += votes[(int) x[later]][(int) x[earlier]];
                        }
                    }
                })
                .build();
    }

    private static Problem landscapes(Random random, int bits, int links) {
        double[][] linked = table(random, 2 * bits, links, 0, bits - 1);
        double[][] heights = table(random, 2 * bits, 2 << links, 0, 1000);
        return Instances.switches(bits)
                .minimize("first")
                .minimize("second")
                .function((x, f, g) -> {
                    Arrays.fill(f, 0);
                    for (int term = 0; term < 2 * bits; term++) {
                        int pattern = (int) x[term % bits];
                        for (double other : linked[term]) {
                            pattern = 2 * pattern + (int) x[(int) other];
                        }
                        f[term / bits] += heights[term][pattern];
                    }
                })
                .build();
    }

    /** Stages in series, each of parallel copies of one part. */
    private static Problem redundancy(Random random, int stages) {
        double[] failing = random.doubles(stages, 0.05, 0.4).toArray();
        double[] costs = numbers(random, stages, 1, 20);
        double[] weights = numbers(random, stages, 1, 10);
        return Instances.variables(stages, stage -> Variable.integer("copies " + stage, 1, 8))
                .minimize("chance of failure")
                .minimize("cost")
                .constraint("overweight")
                .function((x, f, g) -> {
                    double working = 1;
                    for (int stage = 0; stage < stages; stage++) {
                        working *= 1 - StrictMath.pow(failing[stage], x[stage]);
                    }
                    f[0] = 1 - working;
                    f[1] = dot(costs, x);
                    g[0] = dot(weights, x) - 4 * sum(weights);
                })
                .build();
    }

    /** The holdings are scaled to add up to 1, and the risk is that of five factors and of each asset's own. */
    private static Problem portfolio(Random random, int assets) {
        double[][] factors = table(random, 5, assets, -10, 20);
        double[] own = numbers(random, assets, 10, 60);
        double[] returns = numbers(random, assets, 0, 15);
        return Instances.reals(assets)
                .minimize("risk")
                .minimize("loss")
                .function((x, f, g) -> {
                    double variance = 0;
                    for (double[] factor : factors) {
                        variance += dot(factor, x) * dot(factor, x);
                    }
                    for (int asset = 0; asset < assets; asset++) {
                        variance += own[asset] * own[asset] * x[asset] * x[asset];
                    }
                    f[0] = Math.sqrt(variance) / (sum(x) + 1e-9);
                    f[1] = -dot(returns, x) / (sum(x) + 1e-9);
                })
                .build();
    }

    /** The pseudo-Huber loss of a linear model, against the sum of its coefficients' sizes. */
    private static Problem regression(Random random, int features) {
        double[][] rows = table(random, features, features, -3, 3);
        double[] truth = random.doubles(features)
                .map(draw -> draw < 0.7 ? 0 : random.nextDouble() * 2 - 1)
                .toArray();
        double[] observed = Arrays.stream(rows)
                .mapToDouble(row -> dot(row, truth) + random.nextGaussian())
                .toArray();
        return Instances.variables(features, feature -> Variable.real("b" + feature, -1, 2))
                .minimize("loss")
                .minimize("size")
                .function((x, f, g) -> {
                    Arrays.fill(f, 0);
                    for (int row = 0; row < features; row++) {
                        double error = dot(rows[row], x) - observed[row];
                        f[0] += Math.sqrt(1 + error * error) - 1;
                        f[1] += Math.abs(x[row]);
                    }
                })
                .build();
    }
}
