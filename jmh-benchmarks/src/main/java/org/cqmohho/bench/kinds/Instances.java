package org.cqmohho.bench.kinds;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import org.cqmohho.Problem;
import org.cqmohho.ProblemBuilder;
import org.cqmohho.Variable;

/** What the makers of problems share. {@link Random} gives the same numbers on every JVM. */
final class Instances {
    private Instances() {}

    static ProblemBuilder variables(int count, IntFunction<Variable> variable) {
        ProblemBuilder builder = Problem.builder();
        for (int index = 0; index < count; index++) {
            builder.variable(variable.apply(index));
        }
        return builder;
    }

    static ProblemBuilder reals(int count) {
        return variables(count, index -> Variable.real("x" + index, 0, 1));
    }

    static ProblemBuilder switches(int count) {
        return choices(count, 2);
    }

    static ProblemBuilder choices(int count, int options) {
        String[] names = new String[options];
        Arrays.setAll(names, Integer::toString);
        return variables(count, index -> Variable.choice("x" + index, Arrays.asList(names)));
    }

    /** Whole numbers, both bounds included. */
    static double[] numbers(Random random, int count, int least, int most) {
        return random.ints(count, least, most + 1).asDoubleStream().toArray();
    }

    static double[][] table(Random random, int rows, int columns, int least, int most) {
        double[][] table = new double[rows][];
        Arrays.setAll(table, row -> numbers(random, columns, least, most));
        return table;
    }

    /** The straight distances between random places in a square of side 1,000. */
    static double[][] distances(Random random, int places) {
        double[][] at = table(random, places, 2, 0, 1000);
        double[][] distances = new double[places][places];
        for (int one = 0; one < places; one++) {
            for (int other = 0; other < places; other++) {
                distances[one][other] = StrictMath.hypot(at[one][0] - at[other][0], at[one][1] - at[other][1]);
            }
        }
        return distances;
    }

    static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int at = 0; at < one.length; at++) {
            sum += one[at] * other[at];
        }
        return sum;
    }

    static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }
}
