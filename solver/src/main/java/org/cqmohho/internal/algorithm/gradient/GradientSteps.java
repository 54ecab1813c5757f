package org.cqmohho.internal.algorithm.gradient;

import java.util.Arrays;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.search.Budget;
import org.cqmohho.internal.search.Search;
import org.cqmohho.internal.search.Trials;

/**
 * Interrupts a search now and then for a <i>round</i>: it measures the {@link Slopes} at one good point, and tries a
 * batch of {@linkplain SeparableStep steps} from there, of many lengths and for many trade-offs. Among hundreds of
 * variables the differences between mates are mostly noise, whereas a round mends all variables at once, wherever their
 * optima lie. Rounds that gain less than the search would have come ever more seldom.
 *
 * <p>Allocates only when constructed. Not thread-safe.
 */
public final class GradientSteps {
    /** The most slopes that are kept, over all outputs. */
    private static final long MOST_SLOPES = 1 << 21;

    private static final int STEPS = 48;

    /** Narrow probes give the true slopes, and wide ones look past ripples. A round that fails takes the next. */
    private static final double[] SHARES_OF_SPREAD = {0.3, 0.001, 1, 0.03};

    // The first round waits for so many evaluations a member, or for this share of the budget if that is sooner. It
    // draws the whole population to one point, which early on is seldom in the best valley.
    private static final int HEAD_START = 60;
    private static final double LATEST_START = 0.3;

    /** Beyond so many variables the population does ever less alone, and its head start shrinks. */
    private static final int FEW_VARIABLES = 100;

    // The wait between rounds, in evaluations a member. It is at least half a round's worth.
    private static final int FIRST_WAIT = 20;
    private static final int SHORTEST_WAIT = 4;
    private static final double BACK_OFF = 2;

    private static final int BALANCING_STEPS = 64;

    private final Budget budget;
    private final RandomStream random;
    private final Slopes slopes;
    private final SeparableStep step;
    private final int population;
    private final int steps;
    private final double[] weights;

    /** The weights whose step improves all objectives at once, and the products of slopes that they come from. */
    private final double[] balanced;

    private final double[][] overlaps;
    private boolean first;
    private boolean hasBase;
    private boolean underWay;
    private boolean stepping;
    private int failures;
    private double wait;
    private long dueAt;

    /** Keeps its base in the given row. */
    public GradientSteps(Search search, Trials trials, int baseRow) {
        budget = search.budget();
        random = search.random();
        int objectives = trials.signature().objectives();
        slopes = new Slopes(search, trials, baseRow);
        step = new SeparableStep(slopes, search.points(), trials.signature().space(), objectives);
        population = search.population();
        steps = Math.min(STEPS, population);
        weights = new double[objectives];
        balanced = new double[objectives];
        overlaps = new double[objectives][objectives];
    }

    /** Whether a problem has variables with a slope, and not too many slopes to keep. */
    public static boolean suit(Trials trials) {
        long variables = Slopes.variablesOf(trials.signature().space()).length;
        long outputs =
                (long) trials.signature().objectives() + trials.signature().constraints();
        return variables > 0 && outputs * Math.max(variables, outputs) <= MOST_SLOPES;
    }

    public void reset() {
        hasBase = false;
        underWay = false;
        failures = 0;
        wait = (double) FIRST_WAIT * population;
        double headStart =
                (double) HEAD_START * population * Math.min(1, (double) FEW_VARIABLES / slopes.variables.length);
        dueAt = (long) Math.max(cost(), Math.min(headStart, LATEST_START * (double) budget.maxEvaluations()));
        first = true;
    }

    /** The evaluations that a round takes. */
    public int cost() {
        return slopes.probes() + steps;
    }

    /** Makes an evaluated trial, which must not have failed, the point from which the next round starts. */
    public void startFrom(int trial) {
        slopes.moveTo(trial);
        hasBase = true;
    }

    /** Begins a round if one is due, has a new point to start from, and fits the budget. */
    public void beginIfDue() {

        if (hasBase && budget.evaluations() >= dueAt && cost() <= budget.maxEvaluations() - budget.evaluations()) {
            if (first) {
                slopes.forget();
            }
            first = false;
            slopes.begin(SHARES_OF_SPREAD[failures % SHARES_OF_SPREAD.length]);
            hasBase = false;
            underWay = true;
            stepping = false;
        }
    }

    public boolean isUnderWay() {
        return underWay;
    }

    /** Whether the trials last proposed are the steps, which end a round, rather than probes. */
    public boolean isStepping() {
        return stepping;
    }

    /** Writes the round's next trials, and returns their number. */
    public int propose() {
        stepping = slopes.isMeasured();
        if (!stepping) {
            return slopes.probe();
        }
        if (!step.prepare()) {
            return 0;
        }
        balance();
        for (int trial = 0; trial < steps; trial++) {
            // Among many variables and constraints, the steps take long enough to miss a deadline.
            if (budget.isExhausted()) {
                return trial;
            }
            // From a quarter of the probes' width, to so far that only the bounds and constraints stop the step.
            double radius = slopes.usualWidth() * powerOfTwo(-2, 16);
            double caution = random.nextBoolean() ? 1 : powerOfTwo(0, 4);
            step.aim(trial % 3 == 0 ? balanced : drawWeights(), radius, caution);
            step.meetConstraints(powerOfTwo(-30, 0) * slopes.usualWidth(), random.nextInt(3) == 0);
            step.write(trial);
        }
        return steps;
    }

    /** Takes in evaluated probes. A function that repairs or fails a whole batch of them ends the round. */
    public void takeProbes(int trials) {
        if ((!slopes.take(trials) && trials == population) || budget.isExhausted()) {
            end(false);
        }
    }

    /** Ends a round whose steps have been evaluated. */
    public void end(boolean paidOff) {
        underWay = false;
        failures += paidOff ? 0 : 1;
        wait = paidOff ? wait / (BACK_OFF * BACK_OFF) : wait * BACK_OFF;
        wait = Math.max(wait, Math.max(SHORTEST_WAIT * population, cost() / 2.0));
        dueAt = budget.evaluations() + (long) wait;
    }

    /** Any trade-off, with those near one objective alone the likeliest, since a front's ends are hard to reach. */
    private double[] drawWeights() {
        double sum = 0;
        for (int objective = 0; objective < weights.length; objective++) {
            double draw = random.nextDouble();
            weights[objective] = draw * draw * draw + 1e-6;
            sum += weights[objective];
        }
        for (int objective = 0; objective < weights.length; objective++) {
            weights[objective] /= sum;
        }
        return weights;
    }

    /** Finds the shortest blend of the objectives' slopes (Desideri, 2012), by the method of Frank and Wolfe. */
    private void balance() {
        for (int one = 0; one < balanced.length; one++) {
            for (int other = 0; other <= one; other++) {
                overlaps[one][other] = step.overlap(one, other);
                overlaps[other][one] = overlaps[one][other];
            }
        }
        Arrays.fill(balanced, 1.0 / balanced.length);
        int left = BALANCING_STEPS;
        while (left > 0 && shortenBlend()) {
            left--;
        }
    }

    private boolean shortenBlend() {
        int toward = 0;
        double least = Double.POSITIVE_INFINITY;
        double square = 0;
        for (int one = 0; one < balanced.length; one++) {
            double product = 0;
            for (int other = 0; other < balanced.length; other++) {
                product += overlaps[one][other] * balanced[other];
            }
            square += balanced[one] * product;
            toward = product < least ? one : toward;
            least = Math.min(least, product);
        }
        double share = Math.min(0.9, (square - least) / (square - 2 * least + overlaps[toward][toward]));
        if (!(share > 1e-6)) {
            return false;
        }
        for (int one = 0; one < balanced.length; one++) {
            balanced[one] += share * ((one == toward ? 1 : 0) - balanced[one]);
        }
        return true;
    }

    /** From 2 to the {@code least} up to 2 to the {@code most}, with each factor of two as likely. */
    private double powerOfTwo(int least, int most) {
        return Math.scalb(1 + random.nextDouble(), least + random.nextInt(most - least));
    }
}
