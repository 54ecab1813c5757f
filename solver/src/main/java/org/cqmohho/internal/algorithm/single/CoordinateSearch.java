package org.cqmohho.internal.algorithm.single;

import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.search.Search;
import org.cqmohho.internal.simd.Box;
import org.cqmohho.internal.space.Space;

/**
 * Improves one point a variable at a time, which is by far the quickest way where variables hardly depend on each
 * other, however rugged each is.
 *
 * <p>A round probes a few variables, twice each: to both sides in a <i>refining</i> sweep, or by {@link Jumps}. The next
 * round then makes all the gainful moves at once, and goes to the lowest point of each variable's parabola.
 *
 * <p>It spends an allowance of evaluations, and earns more by the signs that it suits the function: sweeps that
 * converge fast, and jumps that gain across a ridge.
 */
final class CoordinateSearch implements Rounds {
    // Evaluations for each variable: earned by a sweep that converges fast, by a jump across a ridge, and saved at
    // most.
    private static final double PAY_FOR_CONVERGENCE = 3;
    private static final double PAY_FOR_A_CROSSING = 20;
    private static final double MOST_SAVED = 100;

    /** After the first two, one sweep in so many refines. */
    private static final int SWEEPS_PER_REFINEMENT = 3;

    /** The fewest variables in a round, where there are so many. */
    private static final int LEAST_WIDTH = 5;

    // How a variable's step may change in one sweep, and how many steps away a parabola is trusted.
    private static final double LEAST_STEP_FACTOR = 0.05;
    private static final double GREATEST_STEP_FACTOR = 4;
    private static final double REACH = 20;

    private static final double STEP_AFTER_A_JUMP = 0.03;
    private static final double ROUNDING = 1e-15;

    /** A sweep that gains less than this share of the one before has left little to gain. */
    private static final double FAST_CONVERGENCE = 0.2;

    /** Where a ridge is looked for, along a gainful jump. No short ratio, lest it land in another valley of a row. */
    private static final double WAY_TO_THE_RIDGE = 0.38;

    private enum Combination {
        /** Every probe that gained. */
        GAINS,
        /** The lowest point of every parabola. */
        VERTICES,
        /** Part of the way along one gainful jump. */
        RIDGE
    }

    private final Points points;
    private final Space space;
    private final Box box;
    private final int variables;
    private final Jumps jumps;

    /** The point that is probed, and the best seen, which takes its place once the probes are combined. */
    private final int base;

    private final Incumbent best;

    /** For each variable, the distance of its next refining probes; 0 once it is settled. */
    private final double[] steps;

    // For each variable of the round.
    private final int[] probed;
    private final double[] gains;
    private final double[] vertices;

    // For each probe of the round.
    private final double[] targets;
    private final double[] objectives;
    private final double[] violations;

    private final Combination[] combinations = new Combination[2];
    private int width;
    private int combined;
    private int jumper;
    private int cursor;
    private int sweeps;
    private boolean refining;
    private boolean crossed;
    private double objectiveBeforeSweep;
    private double lastSweepGain;
    private double allowance;

    CoordinateSearch(Search search, Space space, int base, Incumbent best) {
        this.space = space;
        this.base = base;
        this.best = best;
        points = search.points();
        box = space.box();
        variables = space.variables();
        jumps = new Jumps(space, search.random());
        steps = new double[variables];
        probed = new int[Math.min(variables, Math.max(LEAST_WIDTH, search.population() / 2))];
        gains = new double[probed.length];
        vertices = new double[probed.length];
        targets = new double[2 * probed.length];
        objectives = new double[targets.length];
        violations = new double[targets.length];
    }

    /** Forgets a round that an earlier solve left half done. */
    void reset() {
        combined = 0;
    }

    /** Begins at a row that has not failed, with probes of {@code size} times each range. */
    void begin(int row, double size, double allowance) {
        jumps.reset();
        best.clear();
        this.allowance = allowance;
        adopt(row, size);
    }

    /** Goes on from a row, if that is better than its own point. */
    void adopt(int row, double size) {
        if (best.offer(row)) {
            for (int variable = 0; variable < variables; variable++) {
                steps[variable] = space.kind(variable) == Space.Kind.NOMINAL ? 0 : size * box.width(variable);
            }
            combined = 0;
            cursor = 0;
            sweeps = 0;
            refining = true;
            crossed = false;
            objectiveBeforeSweep = best.objective();
            lastSweepGain = 0;
        }
    }

    void grant(double evaluations) {
        allowance += evaluations;
    }

    /** Whether it has crossed a ridge since it last took over another's point, and so is ahead of this one. */
    boolean leads(Incumbent other) {
        return crossed && other.exists() && best.beats(other);
    }

    boolean hasAllowance() {
        return allowance > 0;
    }

    /** Whether the next round completes the last, and so should not wait. */
    boolean isMidway() {
        return combined > 0;
    }

    @Override
    public int plan() {
        if (combined > 0) {
            return combined;
        }
        points.copy(best.row(), base);
        width = 0;
        while (width == 0) {
            if (cursor == variables) {
                endSweep();
            }
            for (; cursor < variables && width < probed.length; cursor++) {
                if (space.levels(cursor) > 1 && (!refining || steps[cursor] > 0)) {
                    planProbes(cursor);
                }
            }
        }
        return 2 * width;
    }

    @Override
    public void write(int first, int count) {
        for (int row = 0; row < count; row++) {
            points.copyVariables(base, row);
            if (combined == 0) {
                points.setVariable(row, probed[(first + row) / 2], targets[first + row]);
            } else {
                combine(combinations[first + row], row);
            }
        }
    }

    @Override
    public void read(int first, int count) {
        allowance -= count;
        for (int row = 0; row < count; row++) {
            objectives[first + row] = points.objective(row, 0);
            violations[first + row] = points.violation(row);
        }
        best.offerBestOf(count);
    }

    @Override
    public void learn() {
        if (combined > 0) {
            if (combinations[combined - 1] == Combination.RIDGE && isWorseThanBase(combined - 1)) {
                crossed = true;
                earn(PAY_FOR_A_CROSSING);
                jumps.remember(probed[jumper], Math.abs(gains[jumper] - at(jumper)));
            }
            combined = 0;
            return;
        }
        int gainers = 0;
        boolean anyVertex = false;
        for (int slot = 0; slot < width; slot++) {
            if (keepGain(slot)) {
                gainers++;
                jumper = slot;
            }
            vertices[slot] = refining ? fitParabola(slot) : gains[slot];
            anyVertex |= vertices[slot] != gains[slot];
        }
        if (gainers > 1) {
            combinations[combined++] = Combination.GAINS;
        }
        if (anyVertex) {
            combinations[combined++] = Combination.VERTICES;
        } else if (!refining && gainers > 0) {
            combinations[combined++] = Combination.RIDGE;
        }
    }

    private void earn(double pay) {
        allowance = Math.max(allowance, Math.min(MOST_SAVED * variables, allowance + pay * variables));
    }

    private void endSweep() {
        cursor = 0;
        if (refining) {
            double gain = objectiveBeforeSweep - best.objective();
            if (gain > 0 && gain < FAST_CONVERGENCE * lastSweepGain) {
                earn(PAY_FOR_CONVERGENCE);
            }
            lastSweepGain = gain;
        }
        sweeps++;
        refining = sweeps < 2 || (sweeps - 1) % SWEEPS_PER_REFINEMENT == 0;
        objectiveBeforeSweep = best.objective();
    }

    private void planProbes(int variable) {
        double from = points.variable(base, variable);
        double one;
        double other;
        if (refining) {
            double step = Math.max(steps[variable], leastStep(variable, from));
            // Near a bound, both probes go inward.
            one = from + step <= box.upper(variable) ? from + step : from - 2 * step;
            other = from - step >= box.lower(variable) ? from - step : from + 2 * step;
        } else {
            one = jump(variable, from);
            other = jump(variable, from);
        }
        targets[2 * width] = allowed(variable, one);
        targets[2 * width + 1] = allowed(variable, other);
        probed[width++] = variable;
    }

    /** Rounding or a bound may undo a jump, and then it gets a second try. */
    private double jump(int variable, double from) {
        double target = jumps.target(variable, from);
        return allowed(variable, target) != from ? target : jumps.target(variable, from);
    }

    /** Notes where the better probe of a variable went if it gained, or else where the variable is. */
    private boolean keepGain(int slot) {
        int one = 2 * slot;
        int better = Incumbent.isBetter(violations[one + 1], objectives[one + 1], violations[one], objectives[one])
                ? one + 1
                : one;
        boolean gained = targets[better] != at(slot)
                && Incumbent.isBetter(
                        violations[better], objectives[better], points.violation(base), points.objective(base, 0));
        gains[slot] = gained ? targets[better] : at(slot);
        if (gained && !refining && space.kind(probed[slot]) != Space.Kind.NOMINAL) {
            steps[probed[slot]] = Math.max(steps[probed[slot]], STEP_AFTER_A_JUMP * Math.abs(gains[slot] - at(slot)));
        }
        return gained;
    }

    /** Returns the lowest point of the parabola through a variable's probes, if it has one, and adapts the step. */
    private double fitParabola(int slot) {
        int variable = probed[slot];
        double from = at(slot);
        double step = steps[variable];
        double toOne = targets[2 * slot] - from;
        double toOther = targets[2 * slot + 1] - from;
        double riseOfOne = objectives[2 * slot] - points.objective(base, 0);
        double riseOfOther = objectives[2 * slot + 1] - points.objective(base, 0);
        double curvature = (riseOfOne / toOne - riseOfOther / toOther) / (toOne - toOther);
        double way = toOne / 2 - riseOfOne / toOne / (2 * curvature);
        boolean comparable =
                violations[2 * slot] == points.violation(base) && violations[2 * slot + 1] == points.violation(base);
        double vertex = gains[slot];
        if (comparable && curvature > 0 && Double.isFinite(way)) {
            vertex = allowed(variable, from + Math.max(-REACH * step, Math.min(REACH * step, way)));
        } else if (comparable && gains[slot] != from) {
            vertex = allowed(variable, from + GREATEST_STEP_FACTOR * (gains[slot] - from));
        }
        double next = comparable ? Math.abs(vertex - from) / 2 : gains[slot] != from ? 2 * step : step / 3;
        next = Math.max(LEAST_STEP_FACTOR * step, Math.min(GREATEST_STEP_FACTOR * step, next));
        boolean felt = Math.abs(riseOfOne) + Math.abs(riseOfOther) > ROUNDING * Math.abs(points.objective(base, 0));
        steps[variable] = felt || !comparable ? Math.min(next, box.width(variable) / 4) : 0;
        return vertex;
    }

    private void combine(Combination combination, int row) {
        if (combination == Combination.RIDGE) {
            double ridge = at(jumper) + WAY_TO_THE_RIDGE * (gains[jumper] - at(jumper));
            points.setVariable(row, probed[jumper], allowed(probed[jumper], ridge));
            return;
        }
        double[] values = combination == Combination.GAINS ? gains : vertices;
        for (int slot = 0; slot < width; slot++) {
            points.setVariable(row, probed[slot], values[slot]);
        }
    }

    private boolean isWorseThanBase(int trial) {
        return violations[trial] == points.violation(base) && objectives[trial] > points.objective(base, 0);
    }

    /** Where a variable of the round stands. */
    private double at(int slot) {
        return points.variable(base, probed[slot]);
    }

    /** The step that takes an integer to a neighbour; 0 for a real. */
    private double leastStep(int variable, double from) {
        return space.isWhole(variable) ? space.coordinate(variable, space.value(variable, from) + 1) - from : 0;
    }

    private double allowed(int variable, double coordinate) {
        return space.isWhole(variable)
                ? space.coordinate(variable, space.value(variable, coordinate))
                : box.clamp(variable, coordinate);
    }
}
