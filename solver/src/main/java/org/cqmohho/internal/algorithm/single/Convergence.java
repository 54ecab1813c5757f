package org.cqmohho.internal.algorithm.single;

/** Watches the merits of one descent, and tells when it has become slow, and when it is over. */
final class Convergence {
    /** Merits that differ by less than this share are the same but for rounding. */
    private static final double ROUNDING = 1e-14;

    /** A function of many operations rounds worse. A whole window below this share has nothing more to gain. */
    private static final double NOISE = 1e-12;

    /** A descent whose merits differ by less than this share of its arrears will not make them up. */
    private static final double SHARE_OF_ARREARS = 1e-5;

    /** In a window of this many evaluations for each variable, a well of the right shape halves the spread five times. */
    private static final double WINDOW = 20;

    private static final double SLOW_HALVINGS = 3;

    /** Beyond this size, a generation gains only with the root of its samples. */
    private static final double SMALL_GENERATION = 20;

    private static final int QUIET_GENERATIONS = 8;
    private static final int FRUITLESS_WINDOWS = 4;

    private final int variables;
    private int window;
    private int quiet;
    private int fruitless;
    private boolean slow;

    // Of the window under way. A spread counts by its binary exponent.
    private int generations;
    private double medians;
    private double exponents;
    private boolean improved;
    private boolean noisy;

    // Of the windows before.
    private double leastMedians;
    private double leastExponents;
    private double lastExponents;

    Convergence(int variables) {
        this.variables = variables;
    }

    void begin(int samples) {
        window = 5 + (int) (WINDOW * variables / Math.min(samples, Math.sqrt(SMALL_GENERATION * samples)));
        quiet = 0;
        fruitless = 0;
        slow = false;
        leastMedians = Double.POSITIVE_INFINITY;
        leastExponents = Double.POSITIVE_INFINITY;
        lastExponents = Double.POSITIVE_INFINITY;
        beginWindow();
    }

    /**
     * Looks at a ranked generation.
     *
     * @param improved whether it found the descent's best point
     * @param arrears how far that point is behind the best of the whole search
     */
    void observe(Selection selection, boolean improved, double arrears) {
        double spread = selection.spread();
        boolean negligible = spread <= ROUNDING * Math.abs(selection.best()) || spread < SHARE_OF_ARREARS * arrears;
        quiet = negligible ? quiet + 1 : 0;
        this.improved |= improved;
        noisy &= spread <= NOISE * Math.abs(selection.best());
        medians += selection.median() / window;
        exponents += Math.getExponent(Math.max(spread, ROUNDING * Math.abs(selection.best()))) / (double) window;
        if (++generations == window) {
            endWindow();
        }
    }

    /** Whether the last window gained much less than a well of the right shape would. */
    boolean isSlow() {
        return slow;
    }

    boolean isOver() {
        return quiet >= QUIET_GENERATIONS || fruitless >= FRUITLESS_WINDOWS;
    }

    private void endWindow() {
        slow = exponents > lastExponents - SLOW_HALVINGS;
        fruitless = improved || medians < leastMedians || exponents < leastExponents - 1 ? 0 : fruitless + 1;
        fruitless = noisy ? FRUITLESS_WINDOWS : fruitless;
        leastMedians = Math.min(leastMedians, medians);
        leastExponents = Math.min(leastExponents, exponents);
        lastExponents = exponents;
        beginWindow();
    }

    private void beginWindow() {
        generations = 0;
        medians = 0;
        exponents = 0;
        improved = false;
        noisy = true;
    }
}
