package org.cqmohho.internal.algorithm.single;

import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.search.Search;
import org.cqmohho.internal.simd.Box;
import org.cqmohho.internal.simd.Fold;
import org.cqmohho.internal.simd.Twins;
import org.cqmohho.internal.simd.WellKernels;
import org.cqmohho.internal.space.Space;

/**
 * Follows a smooth function down to the nearest optimum of its reals, many times sooner than sampling would. It probes
 * to both sides along each of its {@link Directions}, and then searches the line to the model's lowest point.
 *
 * <p>It keeps a little inside the bounds, so that it can always probe. If it ends next to some, it begins once more
 * with those variables held on them.
 *
 * <p>It ends as soon as the function proves not to be smooth, or a probe fails or breaks a constraint.
 */
final class QuasiNewton implements Rounds {
    /** The first probes, as a share of each range. The search keeps twice as far from the bounds. */
    private static final double FIRST_PROBE = 1e-5;

    // Later probes are this share of the last step, but long enough to change the objective by this share of itself.
    private static final double PROBE_OF_STEP = 1e-3;
    private static final double LEAST_CHANGE = 1e-10;

    private static final double ROUNDING = 1e-15;

    // A try costs little beside the probes, and the model learns best from a line that was searched to its very end.
    private static final int MOST_TRIES_ON_A_LINE = 4;
    private static final double LEAST_SHARE_CHANGE = 0.1;
    private static final double GREATEST_SHARE_CHANGE = 10;
    private static final double NEAR_ENOUGH = 0.003;

    /** A step shorter than this share of the planned one is a miss, and so many misses in a row end the search. */
    private static final double SHORT_STEP = 0.02;

    private static final int MOST_MISSES = 2;

    /** It has done well once it has cut the fall that is left to this share. */
    private static final double GOOD_PROGRESS = 1e-6;

    private final Points points;
    private final Space space;
    private final Box box;
    private final int variables;
    private final Twins<WellKernels> kernels;
    private final Directions directions;
    private final StepLimits limits;
    private final Incumbent best;
    private final double[] center;

    /** The objective at the two probes of each direction, and last at the center. */
    private final double[] objectives;

    private boolean running;
    private boolean loaded;
    private boolean holding;
    private boolean held;
    private boolean centerKnown;
    private boolean broken;
    private double probe;
    private int steps;
    private int misses;

    // How fast the function fell along the first line, and does along this one.
    private double firstFall;
    private double fall;

    // The line search: how many points it has tried (-1 while probing), and the next and best shares of the step.
    private int tries;
    private double share;
    private double bestShare;

    QuasiNewton(Search search, Space space, Incumbent best) {
        this.space = space;
        this.best = best;
        points = search.points();
        box = space.box();
        variables = space.variables();
        kernels = search.kernels().well(new Fold(box));
        directions = new Directions(box, kernels);
        limits = new StepLimits(box, kernels, savedLength());
        center = new double[box.stride()];
        objectives = new double[2 * variables + 1];
    }

    /** Forgets an earlier solve. */
    void reset() {
        best.clear();
        running = false;
        steps = 0;
    }

    /** Begins at a row, if that is feasible and the variables are not too many. */
    void begin(int row) {
        best.offer(row);
        running = savedLength() > 0 && points.isFeasible(row);
        steps = 0;
        holding = false;
        held = false;
        if (running) {
            startAfresh();
        }
    }

    /** Gives the search just begun the directions that an earlier one saved, unless a variable that it held has left its bound. */
    void load(double[] from, int at, double shareOfRange) {
        directions.load(from, at);
        loaded = true;
        double[] squares = directions.squares();
        double widest = 0;
        for (int variable = 0; variable < variables; variable++) {
            if (isFree(variable) && squares[variable] == 0 && room(variable, best.variable(variable)) > 0) {
                startAfresh();
                return;
            }
            widest = Math.max(widest, isFree(variable) ? Math.sqrt(squares[variable]) / box.width(variable) : 0);
        }
        aimProbes(shareOfRange / widest);
    }

    int savedLength() {
        return directions.rows().length;
    }

    void save(double[] into, int at) {
        System.arraycopy(directions.rows(), 0, into, at, savedLength());
    }

    boolean isRunning() {
        return running;
    }

    boolean hasBegun() {
        return best.exists();
    }

    boolean leads(Incumbent other) {
        return best.beats(other);
    }

    int steps() {
        return steps;
    }

    /** Whether the function has suited it. */
    boolean hasDoneWell() {
        return steps > 0
                && directions.isScaled()
                && ((running && misses == 0)
                        || fall <= GOOD_PROGRESS * firstFall + ROUNDING * Math.abs(best.objective()));
    }

    @Override
    public int plan() {
        broken = false;
        return tries >= 0 ? 1 : 2 * variables + (centerKnown ? 0 : 1);
    }

    @Override
    public void write(int first, int count) {
        int probes = tries >= 0 ? 0 : Math.min(count, 2 * variables - first);
        kernels.get().place(center, probe, directions.rows(), first, probes, points.variables());
        for (int variable = 0; probes < count && variable < variables; variable++) {
            points.setVariable(
                    probes,
                    variable,
                    center[variable] + (tries >= 0 ? share * directions.step()[variable] : 0));
        }
    }

    @Override
    public void read(int first, int count) {
        for (int row = 0; row < count; row++) {
            objectives[first + row] = points.isFeasible(row) ? points.objective(row, 0) : Double.POSITIVE_INFINITY;
            broken |= !points.isFeasible(row);
        }
        if (tries >= 0 && best.offer(0)) {
            bestShare = share;
        } else if (tries < 0 && first + count > 2 * variables && !broken) {
            // It goes on from the center, even if moving that off or onto a bound has cost something.
            points.copy(count - 1, best.row());
        }
    }

    @Override
    public void learn() {
        if (tries >= 0) {
            searchLine();
        } else if (broken) {
            running = false;
        } else if (holding && !held) {
            holdOnBounds();
        } else {
            beginLine();
        }
    }

    private void startAfresh() {
        directions.clear();
        loaded = false;
        for (int variable = 0; variable < variables; variable++) {
            center[variable] = isFree(variable) ? inside(variable) : best.variable(variable);
            directions.setAlong(variable, isFree(variable) ? box.width(variable) : 0);
        }
        probe = FIRST_PROBE;
        tries = -1;
        misses = 0;
        centerKnown = false;
    }

    private void beginLine() {
        double middle = objectives[2 * variables];
        for (int direction = 0; direction < variables; direction++) {
            double ahead = objectives[2 * direction] - middle;
            double behind = objectives[2 * direction + 1] - middle;
            directions.measure(direction, (ahead - behind) / (2 * probe), (ahead + behind) / probe / probe);
        }
        for (int variable = 0; variable < variables; variable++) {
            limits.set(variable, center[variable], margin(variable));
        }
        fall = directions.plan(limits);
        firstFall = steps++ == 0 ? fall : firstFall;
        tries = 0;
        share = 1;
        bestShare = 0;
        if (!(fall > ROUNDING * Math.abs(middle) && fall < Double.POSITIVE_INFINITY)) {
            end();
        }
    }

    /** Puts each variable on its bound that is next to it, where the function falls that way. Then it probes again. */
    private void holdOnBounds() {
        held = true;
        for (int variable = 0; variable < variables; variable++) {
            boolean rising = objectives[2 * variable] > objectives[2 * variable + 1];
            double bound = rising ? box.lower(variable) : box.upper(variable);
            if (isFree(variable) && Math.abs(center[variable] - bound) < 2 * margin(variable)) {
                center[variable] = bound;
                directions.setAlong(variable, 0);
            }
        }
    }

    /** Goes on to the lowest point of the parabola through what is known of the line, unless it is nearly there. */
    private void searchLine() {
        double excess = objectives[0] - objectives[2 * variables] + fall * share;
        double change = excess > 0 ? fall * share / (2 * excess) : GREATEST_SHARE_CHANGE;
        change = Math.min(change, limits.reach(directions.step()) / share);
        tries++;
        if (tries < MOST_TRIES_ON_A_LINE
                && (bestShare == 0 || (bestShare == share && Math.abs(change - 1) > NEAR_ENOUGH))) {
            double most = bestShare > 0 ? GREATEST_SHARE_CHANGE : 0.5;
            share *= Math.max(LEAST_SHARE_CHANGE, Math.min(most, change));
            return;
        }
        misses = bestShare < SHORT_STEP ? misses + 1 : 0;
        if (bestShare == 0 || misses == MOST_MISSES) {
            end();
            return;
        }
        directions.take(bestShare);
        aimProbes(PROBE_OF_STEP * Math.sqrt(fall) * Math.min(1, bestShare));
    }

    /** Centers the next probes on the best point, or just inside of it, and keeps them within the bounds. */
    private void aimProbes(double wanted) {
        objectives[2 * variables] = best.objective();
        probe = Math.max(wanted, Math.sqrt(LEAST_CHANGE * Math.abs(best.objective())));
        tries = -1;
        centerKnown = true;
        double[] squares = directions.squares();
        for (int variable = 0; variable < variables; variable++) {
            center[variable] = best.variable(variable);
            if (squares[variable] > 0) {
                if (room(variable, center[variable]) < margin(variable) / 2) {
                    center[variable] = inside(variable);
                    centerKnown = false;
                }
                probe = Math.min(probe, room(variable, center[variable]) / Math.sqrt(squares[variable]));
            }
        }
        running &= probe > 0 && probe < Double.POSITIVE_INFINITY;
    }

    private void end() {
        boolean nextToBound = false;
        for (int variable = 0; variable < variables; variable++) {
            nextToBound |= isFree(variable) && room(variable, best.variable(variable)) < 2 * margin(variable);
        }
        // A loop of short solves would rather keep its model, and leaves the last bit to the coordinate search.
        running = nextToBound && !holding && !loaded;
        if (running) {
            holding = true;
            startAfresh();
        }
    }

    private double margin(int variable) {
        return 2 * FIRST_PROBE * box.width(variable);
    }

    private double inside(int variable) {
        double raised = Math.max(box.lower(variable) + margin(variable), best.variable(variable));
        return Math.min(box.upper(variable) - margin(variable), raised);
    }

    private boolean isFree(int variable) {
        return space.levels(variable) == Space.BOUNDLESS;
    }

    private double room(int variable, double value) {
        return Math.min(value - box.lower(variable), box.upper(variable) - value);
    }
}
