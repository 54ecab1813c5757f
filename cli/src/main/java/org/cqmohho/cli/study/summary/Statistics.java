package org.cqmohho.cli.study.summary;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.descriptive.Quantile;
import org.apache.commons.statistics.inference.MannWhitneyUTest;

/** Rank statistics, which assume no distribution and take the infinite scores of failed runs in their stride. */
public final class Statistics {
    static final double SIGNIFICANCE = 0.05;

    private static final Quantile QUANTILE =
            Quantile.withDefaults().withCopy(true).with(Quantile.EstimationMethod.HF7);

    private Statistics() {}

    /**
     * How a sample differs from the control's.
     *
     * @param p the two-sided rank-sum p-value, after Holm's correction
     * @param effect Vargha and Delaney's A12: the chance that one of its runs beats one of the control's, ties halved
     */
    record Difference(double p, double effect) {
        Verdict verdict() {
            if (p >= SIGNIFICANCE) {
                return Verdict.UNDECIDED;
            }
            return effect > 0.5 ? Verdict.BETTER : Verdict.WORSE;
        }
    }

    enum Verdict {
        BETTER("+"),
        UNDECIDED("="),
        WORSE("-");

        final String mark;

        Verdict(String mark) {
            this.mark = mark;
        }
    }

    public static double median(double[] values) {
        return QUANTILE.evaluate(values, 0.5);
    }

    static double interquartileRange(double[] values) {
        double[] quartiles = QUANTILE.evaluate(values, 0.25, 0.75);
        return quartiles[0] == quartiles[1] ? 0 : quartiles[1] - quartiles[0];
    }

    /** Tests each of the others against the control, as one family. Lower values are the better. */
    static List<Difference> against(double[] control, List<double[]> others) {
        double[] p = holm(
                others.stream().mapToDouble(other -> rankSum(control, other)).toArray());
        return IntStream.range(0, p.length)
                .mapToObj(i -> new Difference(p[i], effect(control, others.get(i))))
                .toList();
    }

    /** Whether samples of these sizes can differ significantly at all, in a family of so many tests. */
    static boolean canTell(int one, int other, int tests) {
        // Of all orders of the runs, two part the samples wholly.
        double orders = 1;
        for (int k = 1; k <= other; k++) {
            orders *= (double) (one + k) / k;
        }
        return tests * 2 / orders < SIGNIFICANCE;
    }

    static int leastRuns(int tests) {
        return IntStream.iterate(1, runs -> runs + 1)
                .filter(runs -> canTell(runs, runs, tests))
                .findFirst()
                .orElseThrow();
    }

    static double[] holm(double[] p) {
        Integer[] rising = IntStream.range(0, p.length).boxed().toArray(Integer[]::new);
        Arrays.sort(rising, Comparator.comparingDouble(i -> p[i]));
        double[] corrected = new double[p.length];
        double floor = 0;
        for (int rank = 0; rank < p.length; rank++) {
            floor = Math.max(floor, Math.min(1, (p.length - rank) * p[rising[rank]]));
            corrected[rising[rank]] = floor;
        }
        return corrected;
    }

    private static double rankSum(double[] a, double[] b) {
        double p = MannWhitneyUTest.withDefaults().test(a, b).getPValue();
        // Where all values tie, the ranks have no variance and the test no answer.
        return Double.isNaN(p) ? 1 : p;
    }

    private static double effect(double[] control, double[] other) {
        return MannWhitneyUTest.withDefaults().statistic(control, other) / control.length / other.length;
    }
}
