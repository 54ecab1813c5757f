package org.cqmohho.bench.kinds;

import static org.cqmohho.bench.kinds.Instances.dot;
import static org.cqmohho.bench.kinds.Instances.numbers;
import static org.cqmohho.bench.kinds.Instances.sum;

import java.util.Random;
import org.cqmohho.Problem;
import org.cqmohho.Variable;

/** The problems of integers, switches and choices on which the search was developed. */
public final class WholeProblems {
    private static final int VARIABLES = 30;
    private static final int STEPS = 100;

    private WholeProblems() {}

    /** ZDT1 with its optimum at a random place, and its last {@code integers} variables in steps of a hundredth. */
    public static Problem steppedZdt1(int integers, long seed) {
        double[] optimum = numbers(new Random(seed), VARIABLES, STEPS / 5, STEPS - STEPS / 5);
        return Instances.variables(
                        VARIABLES,
                        index -> index >= VARIABLES - integers
                                ? Variable.integer("x" + index, 0, STEPS)
                                : Variable.real("x" + index, 0, STEPS))
                .minimize("f0")
                .minimize("f1")
                .function((x, f, g) -> {
                    double distance = 0;
                    for (int at = 1; at < x.length; at++) {
                        distance += Math.abs(x[at] - optimum[at]);
                    }
                    double height = 1 + distance * (9.0 / STEPS / (VARIABLES - 1));
                    f[0] = x[0] / STEPS;
                    f[1] = height * (1 - Math.sqrt(f[0] / height));
                })
                .build();
    }

    /** The weight of the items taken against the worth of those left. */
    public static Problem weightAgainstWorth(int items, long seed) {
        Random random = new Random(seed);
        double[] weights = numbers(random, items, 10, 100);
        double[] worths = numbers(random, items, 10, 100);
        double total = sum(worths);
        return Instances.switches(items)
                .minimize("weight")
                .minimize("worth left")
                .function((x, f, g) -> {
                    double weight = 0;
                    double worth = 0;
                    for (int item = 0; item < x.length; item++) {
                        weight += weights[item] * x[item];
                        worth += worths[item] * x[item];
                    }
                    f[0] = weight;
                    f[1] = total - worth;
                })
                .build();
    }

    /** Each kind of worth that is left out of a knapsack which holds half the weight. */
    public static Problem knapsack(int items, int objectives, long seed) {
        Random random = new Random(seed);
        double[] weights = numbers(random, items, 10, 100);
        double[][] worths = Instances.table(random, objectives, items, 10, 100);
        var builder = Instances.switches(items).constraint("overweight");
        for (int objective = 0; objective < objectives; objective++) {
            builder.minimize("worth left " + objective);
        }
        return builder.function((x, f, g) -> {
                    for (int objective = 0; objective < objectives; objective++) {
                        f[objective] = sum(worths[objective]) - dot(worths[objective], x);
                    }
                    g[0] = dot(weights, x) - sum(weights) / 2;
                })
                .build();
    }

    /** The weight of the edges of a random graph whose ends have one colour. With two colours this is a maximum cut. */
    public static Problem colouring(int nodes, int colours, long seed) {
        Random random = new Random(seed);
        int edges = 2 * colours * nodes;
        int[] ends = random.ints(2L * edges, 0, nodes).toArray();
        double[] weights = numbers(random, edges, 1, 10);
        return Instances.choices(nodes, colours)
                .minimize("clashes")
                .function((x, f, g) -> {
                    double clashes = 0;
                    for (int edge = 0; edge < edges; edge++) {
                        clashes += x[ends[2 * edge]] == x[ends[2 * edge + 1]] ? weights[edge] : 0;
                    }
                    f[0] = clashes;
                })
                .build();
    }
}
