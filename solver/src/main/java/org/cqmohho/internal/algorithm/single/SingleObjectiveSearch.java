package org.cqmohho.internal.algorithm.single;

import java.util.function.DoubleSupplier;
import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.search.Parameter;
import org.cqmohho.internal.search.Parameters;
import org.cqmohho.internal.search.Search;
import org.cqmohho.internal.search.Strategy;
import org.cqmohho.internal.search.Trials;
import org.cqmohho.internal.space.Space;

/**
 * The search for one cheap objective. A {@link CoordinateSearch} opens it, which is enough where the variables are
 * independent. {@link QuasiNewton} follows, which is enough where the function is smooth and has one optimum. Then one
 * {@link Descent} follows another, and the other two go on between their generations for as long as they earn a share.
 * Each round of any of them is one iteration.
 *
 * <p>It does not read the budget, so a longer run begins as a shorter one does.
 */
public final class SingleObjectiveSearch implements Strategy {
    /** An integer with more values than this is searched as well as a real is. */
    private static final int FEW_LEVELS = 16;

    /** Up to so many points, a search that remembers them can end by having tried them all. */
    private static final int SMALL_SPACE = 1 << 20;

    private static final int LARGEST_USUAL_BATCH = 16;

    // The opening, in evaluations for each variable. A warm one ends before the first jumps.
    private static final int COLD_OPENING = 10;
    private static final int WARM_OPENING = 5;

    // The coordinate search's first steps, as shares of each range: cold, warm at the least, and after a descent.
    private static final double COLD_STEP = 0.1;
    private static final double LEAST_WARM_STEP = 1e-4;
    private static final double LATE_STEP = 1e-3;

    // What each evaluation of a descent grants the coordinate search: at once, and when the descent ends.
    private static final double RUNNING_GRANT = 0.04;
    private static final double FINAL_GRANT = 0.1;

    /** In place of the running grant, while its jumps have taken it further than any descent that has ended. */
    private static final double LEADERS_GRANT = 0.6;

    /** However much it has earned, either of the others gets at most so many evaluations for each of a descent. */
    private static final int GREATEST_SHARE = 3;

    /** The quasi-Newton search has so many steps to itself, and then takes turns with the descents. */
    private static final int STEPS_ALONE = 15;

    private enum Stage {
        GUESSING,
        /** The quasi-Newton search goes first where it did well in the solve before. */
        RESUMING,
        OPENING,
        FOLLOWING,
        DESCENDING
    }

    private final Search search;
    private final Points points;
    private final int variables;
    private final RandomStream random;
    private final DoubleSupplier uniform;
    private final boolean withCoordinates;
    private final boolean withNewton;

    // The best point of all, of the running descent, and of the descents before it.
    private final Incumbent best;
    private final Incumbent ofDescent;
    private final Incumbent ofEarlierDescents;

    private final Descent descent;
    private final CoordinateSearch coordinates;
    private final QuasiNewton newton;
    private final Memory memory;
    private final Guesses guesses;
    private final Restarts restarts;
    private final double[] result = new double[2];
    private Stage stage = Stage.GUESSING;
    private boolean warm;
    private boolean forecastDue;

    /** The evaluations that the coordinate search may make before a descent has its turn. */
    private long turn;

    /** The same for the quasi-Newton search. */
    private long newtonTurn;

    // The round under way: whose it is, its trials (0 between rounds), and how many of them have been read.
    private Rounds current;
    private int planned;
    private int done;

    public SingleObjectiveSearch(Search search, Trials trials, Parameters parameters) {
        Space space = trials.signature().space();
        this.search = search;
        points = search.points();
        variables = space.variables();
        random = search.random();
        uniform = random::nextDouble;
        withCoordinates = parameters.isOn(Parameter.SPARSE_OBSERVATION);
        withNewton = parameters.isOn(Parameter.GRADIENT_STEPS);
        best = new Incumbent(points, search.spare(0));
        ofDescent = new Incumbent(points, search.spare(1));
        ofEarlierDescents = new Incumbent(points, search.spare(2));
        descent = new Descent(search, trials, ofDescent, best);
        coordinates = new CoordinateSearch(search, space, search.spare(3), new Incumbent(points, search.spare(4)));
        newton = new QuasiNewton(search, space, new Incumbent(points, search.spare(6)));
        memory = new Memory(space.box(), descent, newton);
        guesses = new Guesses(search, space, best, memory, uniform);
        restarts = new Restarts(search, space, descent, memory, best, search.spare(5));
        current = guesses;
    }

    /** Whether a space is large, has no permutation, and has reals or wide integers for a third of its variables. */
    public static boolean suits(Space space) {
        int free = 0;
        int smooth = 0;
        for (int variable = 0; variable < space.variables(); variable++) {
            free += space.levels(variable) > 1 ? 1 : 0;
            smooth += space.isNumber(variable) && space.levels(variable) > FEW_LEVELS ? 1 : 0;
        }
        return space.permutations().length == 0 && space.size() > SMALL_SPACE && 3 * smooth >= free;
    }

    /** The default size of a batch: one generation, unless that is large. */
    public static int usualPopulation(int variables) {
        return Math.min(LARGEST_USUAL_BATCH, Generations.usual(variables));
    }

    @Override
    public DoubleSupplier reset() {
        best.clear();
        ofDescent.clear();
        ofEarlierDescents.clear();
        newton.reset();
        coordinates.reset();
        memory.begin(search.warmStart().memory());
        stage = Stage.GUESSING;
        warm = false;
        planned = 0;
        return uniform;
    }

    @Override
    public void observeStart(int count) {
        best.offerBestOf(count);
    }

    @Override
    public void start() {
        warm = search.warmStart().size() > 0 && best.exists();
        forecastDue = warm && memory.driftOfRange() > 0;
        if (warm) {
            memory.startFrom(best);
        }
    }

    @Override
    public int propose() {
        if (planned == 0) {
            current = next();
            planned = current.plan();
            done = 0;
        } else if (done == planned) {
            planned = 0;
            return END_OF_ITERATION;
        }
        int count = Math.min(search.population(), planned - done);
        current.write(done, count);
        return count;
    }

    @Override
    public void accept(int count) {
        current.read(done, count);
        best.offerBestOf(count);
        keepAsPopulation(count);
        done += count;
        // A round that the budget has cut short would teach the next solve nonsense.
        if (done < planned || search.budget().evaluations() == search.budget().maxEvaluations()) {
            return;
        }
        current.learn();
        if (current == descent) {
            coordinates.grant((coordinates.leads(ofEarlierDescents) ? LEADERS_GRANT : RUNNING_GRANT) * planned);
            turn = Math.min(0, turn) + (long) GREATEST_SHARE * planned;
            newtonTurn = Math.min(0, newtonTurn) + (long) (newton.leads(ofDescent) ? GREATEST_SHARE : 1) * planned;
        } else if (current == newton) {
            newtonTurn -= planned;
        } else {
            turn -= planned;
        }
    }

    @Override
    public int memoryLength() {
        return memory.length();
    }

    @Override
    public void exportMemory(double[] into) {
        memory.export(into, best, ofDescent.beats(ofEarlierDescents));
    }

    /** Chooses whose round comes next. */
    private Rounds next() {
        if (stage == Stage.GUESSING) {
            if (forecastDue || !best.exists()) {
                forecastDue = false;
                return guesses;
            }
            resume();
        }
        if (stage == Stage.RESUMING && !isNewtonAlone()) {
            open();
        }
        if (coordinates.isMidway() || (stage == Stage.OPENING && turn > 0)) {
            return coordinates;
        }
        if (stage == Stage.OPENING) {
            follow();
        }
        if (stage == Stage.FOLLOWING && !isNewtonAlone()) {
            beginFirstDescent();
        }
        return stage == Stage.DESCENDING ? nextBesideDescents() : newton;
    }

    private Rounds nextBesideDescents() {
        if (descent.isOver()) {
            restart();
        }
        if (newton.isRunning() && newtonTurn > 0) {
            return newton;
        }
        return withCoordinates && turn > 0 && coordinates.hasAllowance() ? coordinates : descent;
    }

    private boolean isNewtonAlone() {
        return newton.isRunning() && newton.steps() < STEPS_ALONE;
    }

    private void resume() {
        stage = Stage.RESUMING;
        if (withNewton && warm && memory.hasDirections()) {
            newton.begin(best.row());
            memory.loadDirections(warmStep() / 100);
        }
    }

    private void follow() {
        stage = Stage.FOLLOWING;
        if (withNewton && !newton.hasBegun() && !memory.isKnownToBeRough()) {
            newton.begin(best.row());
        }
    }

    private void open() {
        stage = Stage.OPENING;
        turn = withCoordinates ? (long) (warm ? WARM_OPENING : COLD_OPENING) * variables : 0;
        // A round share of the range might fall in step with the ripples of the function.
        double step = (warm ? warmStep() : COLD_STEP) * (1 + 0.3 * random.nextSigned());
        coordinates.begin(best.row(), step, (double) turn);
    }

    private void beginFirstDescent() {
        stage = Stage.DESCENDING;
        turn = 0;
        newtonTurn = 0;
        if (warm) {
            restarts.beginWarm(warmStep());
        } else {
            restarts.beginCold();
        }
    }

    private void restart() {
        boolean gained = ofEarlierDescents.offer(ofDescent.row());
        if (gained) {
            memory.saveDescent();
        }
        coordinates.adopt(best.row(), LATE_STEP);
        coordinates.grant(FINAL_GRANT * descent.evaluations());
        restarts.beginNext(gained);
    }

    /** As far as the last solve went, or else a step that commits to nothing. */
    private double warmStep() {
        double drift = memory.driftOfRange();
        return drift > 0 ? Math.max(LEAST_WARM_STEP, Math.min(COLD_STEP, drift)) : COLD_STEP / 10;
    }

    /** Only {@link Search#worst} reads the population, and it needs no variables. */
    private void keepAsPopulation(int count) {
        for (int trial = 0; trial < count; trial++) {
            if (!points.isHopeless(trial)) {
                result[0] = points.objective(trial, 0);
                points.setResult(search.member(trial), result, 0, points.violation(trial));
            }
        }
    }
}
