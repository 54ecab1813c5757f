package org.cqmohho.internal.algorithm.single;

import java.util.Arrays;
import org.cqmohho.internal.search.Trials;

/**
 * Turns an objective and its constraints into one smooth merit, the augmented Lagrangian, so that a well can slide
 * along a constraint and close in on a corner. Ranking feasible points first would stall it there.
 *
 * <p>The multipliers and penalties adapt much as in Atamna, Auger and Hansen (2016), but from the mean and deviation of
 * each constraint within a generation. So they depend on no unit.
 */
final class Lagrangian {
    /** Each constraint is tightened by so many deviations, so that samples are feasible even where many bind. */
    private static final double TIGHTENING = 0.8;

    private static final double MULTIPLIER_RATE = 0.3;
    private static final double DEVIATION_RATE = 0.1;

    /** A penalty grows while its term is less than this many variables' share of the merits' spread. */
    private static final double LEAST_SHARE = 12;

    /** It also grows while the generation lies more than so many deviations to one side. */
    private static final double ONE_SIDED = 2;

    /** A constraint that is met by more counts as this, so that its square is finite. */
    private static final double GREATEST_SLACK = 1e150;

    private final Trials trials;
    private final int constraints;
    private final int variables;
    private final double growth;
    private final double decay;

    /** Constraint c of sample s is at {@code s * constraints + c}. */
    private final double[] values;

    private final double[] multipliers;

    /** 0 until a generation has shown the constraint's scale. */
    private final double[] penalties;

    private final double[] means;
    private final double[] deviations;

    Lagrangian(Trials trials, int mostSamples) {
        this.trials = trials;
        constraints = trials.signature().constraints();
        variables = trials.signature().variables();
        decay = StrictMath.pow(2, -1 / Math.sqrt(variables));
        growth = 1 / Math.sqrt(decay);
        values = new double[constraints * mostSamples];
        multipliers = new double[constraints];
        penalties = new double[constraints];
        means = new double[constraints];
        deviations = new double[constraints];
    }

    void reset() {
        Arrays.fill(multipliers, 0);
        Arrays.fill(penalties, 0);
        Arrays.fill(means, 0);
        Arrays.fill(deviations, 0);
    }

    void read(int sample, int row) {
        for (int constraint = 0; constraint < constraints; constraint++) {
            values[sample * constraints + constraint] = Math.max(-GREATEST_SLACK, trials.constraint(row, constraint));
        }
    }

    /** Adds the constraints' terms to the merit of each sample that has not failed. */
    void penalize(double[] merits, int samples, double spreadOfObjective) {
        for (int constraint = 0; constraint < constraints; constraint++) {
            measure(constraint, merits, samples);
            double deviation = deviations[constraint];
            if (penalties[constraint] == 0) {
                double penalty = spreadOfObjective / (deviation * (deviation + Math.abs(means[constraint])));
                penalties[constraint] = penalty < Double.POSITIVE_INFINITY ? penalty : 0;
            }
            if (penalties[constraint] > 0) {
                addTerm(constraint, merits, samples);
            }
        }
    }

    /** Adapts to the generation last penalized, whose merits differed by about {@code spread}. */
    void adapt(double spread) {
        for (int constraint = 0; constraint < constraints; constraint++) {
            double penalty = penalties[constraint];
            double deviation = deviations[constraint];
            double excess = means[constraint] + TIGHTENING * deviation;
            boolean active = multipliers[constraint] + penalty * (excess + deviation) > 0;
            multipliers[constraint] = Math.max(0, multipliers[constraint] + MULTIPLIER_RATE * penalty * excess);
            if (active) {
                boolean unfelt = penalty * (excess * excess + deviation * deviation) < LEAST_SHARE * spread / variables;
                boolean oneSided = Math.abs(excess) > ONE_SIDED * deviation;
                penalties[constraint] *= unfelt || oneSided ? growth : decay;
            }
        }
    }

    int savedLength() {
        return 2 * constraints;
    }

    void save(double[] into, int at) {
        System.arraycopy(multipliers, 0, into, at, constraints);
        System.arraycopy(penalties, 0, into, at + constraints, constraints);
    }

    void load(double[] from, int at) {
        System.arraycopy(from, at, multipliers, 0, constraints);
        System.arraycopy(from, at + constraints, penalties, 0, constraints);
    }

    private void addTerm(int constraint, double[] merits, int samples) {
        double multiplier = multipliers[constraint];
        double penalty = penalties[constraint];
        double slack = -multiplier / penalty;
        double shift = TIGHTENING * deviations[constraint];
        for (int sample = 0; sample < samples; sample++) {
            if (merits[sample] != Selection.FAILED) {
                double excess = Math.max(slack, values[sample * constraints + constraint] + shift);
                double merit = merits[sample] + excess * (multiplier + penalty / 2 * excess);
                merits[sample] = Math.abs(merit) < Selection.FAILED ? merit : Selection.FAILED;
            }
        }
    }

    private void measure(int constraint, double[] merits, int samples) {
        double sum = 0;
        int count = 0;
        for (int sample = 0; sample < samples; sample++) {
            if (merits[sample] != Selection.FAILED) {
                sum += values[sample * constraints + constraint];
                count++;
            }
        }
        if (count < 2) {
            return;
        }
        double mean = sum / count;
        double squares = 0;
        for (int sample = 0; sample < samples; sample++) {
            double gap = merits[sample] != Selection.FAILED ? values[sample * constraints + constraint] - mean : 0;
            squares += gap * gap;
        }
        means[constraint] = mean;
        double deviation = Math.sqrt(squares / count);
        double before = deviations[constraint];
        deviations[constraint] =
                before == 0 ? deviation : Math.min(3 * deviation, before + DEVIATION_RATE * (deviation - before));
    }
}
