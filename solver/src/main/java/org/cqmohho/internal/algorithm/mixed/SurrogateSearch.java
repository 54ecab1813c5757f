package org.cqmohho.internal.algorithm.mixed;

import java.util.function.DoubleSupplier;
import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.search.Signature;
import org.cqmohho.internal.search.Trials;
import org.cqmohho.internal.simd.Kernels;
import org.cqmohho.internal.space.SeenPoints;
import org.cqmohho.internal.space.Space;

/**
 * The search of a costly function: Bayesian optimisation by confidence bounds, one point at a time. It may be asked for
 * a point while any number are under way, and learns their results in any order.
 *
 * <p>Under noise the elite holds the models' values, not the measured ones, and points may repeat: the caller then adds
 * none to the seen points.
 *
 * <p>It reads no budget, so a longer run begins as a shorter one does. Allocates only when constructed. Not thread-safe.
 */
public final class SurrogateSearch {
    /** By how many standard deviations a candidate may be better than expected, in turn. */
    private static final double[] HOPES = {0, 1.5, 0.3, 0.7};

    /** Several objectives get this share of the hope, since covering a front explores by itself. */
    private static final double SHARE_FOR_A_FRONT = 0.3;

    /** Under noise, points at some distance from the optimum say more of its place than points on it. */
    private static final double NOISY_HOPE = 5;

    /** A noisy favourite keeps so far inside the constraints, so that fresh measurements find it there too. */
    private static final double NOISY_CAUTION = 3;

    /** Under noise the models expect a rough function for so many points, and then a smoother one. */
    private static final int WARY_POINTS = 100;

    /** The candidates that are bred, as many that are scattered, and the steps of the climb from the best. */
    private static final int SCREENED = 48;

    private static final int CLIMB = 160;

    /** A step up the likelihood costs the cube of the sites. A fit takes this many, over their square. */
    private static final int FITTING_EFFORT = 5000;

    /** By how many a constraint may be worse, in turn. The optimum often lies on a boundary, and is met from inside. */
    private static final double[] CAUTIONS = {1, 0, 0.3};

    /** So many points are chosen with all care. Later ones cost less, since the models then see only some points. */
    private static final int CAREFUL_POINTS = TrainingSet.MOST_SITES;

    /** Candidates for each later point, in turn. Some go unjudged, so that a wrong model cannot hold the search. */
    private static final int[] CANDIDATES = {64, 16, 64, 1};

    private static final int LONGEST_START = 48;
    private static final int NOISY_MEMORY = 4096;
    private static final int MOST_STEPS = 8;
    private static final int THOROUGH_STEPS = 40;
    private static final int SORTING_BATCH = 32;

    /** A start point near a given one lies this share of the way to a point of the design. */
    private static final double NEARBY = 0.25;

    private final Space space;
    private final boolean noisy;
    private final RandomStream random;
    private final Breeder breeder;
    private final Samples samples;
    private final Points points;
    private final Elite elite;
    private final RecentPoints recent;
    private final Restarts restarts;
    private final TrainingSet data;
    private final Surrogate surrogate;
    private final Acquisition acquisition;
    private final PendingPoints pending;
    private final int startSize;
    private final LatinHypercube design;

    /** The serial numbers of the points that only the models may use. They come first. */
    private long foreign;

    // Scratch rows: the point that the models think best, and any other.
    private final int favourite;
    private final int scratch;

    private long proposed;
    private long successes;
    private long learnt;
    private long fittedAt;
    private boolean guided;

    /** The last constraints are a pair for each of the equalities' {@code tolerances}, as {@link Equalities} has it. */
    public SurrogateSearch(
            Signature signature,
            boolean noisy,
            double[] tolerances,
            Region region,
            SeenPoints seen,
            Kernels kernels,
            RandomStream random) {
        this.noisy = noisy;
        this.random = random;
        space = signature.space();
        int memory = noisy ? NOISY_MEMORY : Breeder.USUAL_MEMORY;
        breeder = new Breeder(signature, SORTING_BATCH, memory, seen, kernels, random);
        samples = breeder.samples();
        points = samples.points();
        elite = breeder.elite();
        recent = breeder.recent();
        restarts = new Restarts(samples, elite, space.variables(), true);
        data = new TrainingSet(space, samples, noisy ? memory : TrainingSet.MOST_SITES);
        surrogate = new Surrogate(space, breeder, data, noisy, tolerances);
        acquisition = new Acquisition(space, breeder, surrogate, region, seen, random);
        pending = new PendingPoints(signature);
        startSize = Math.min(LONGEST_START, (noisy ? 4 : 1) * space.variables() + 3);
        design = new LatinHypercube(space.variables(), startSize, random);
        favourite = breeder.spare(2);
        scratch = breeder.spare(3);
    }

    /** Forgets all, and returns the numbers from 0 to 1 that would place the first points. */
    public DoubleSupplier reset() {
        restarts.reset();
        pending.clear();
        proposed = 0;
        learnt = 0;
        forget();
        return design.restart();
    }

    /** Makes every other point of the start lie near this one, which works today. */
    public void startNear(Points source, int row) {
        guided = true;
        points.writeVariables(favourite, source.variables(), source.start(row));
    }

    /** Writes the next point. Where it found none that is new and in the region, the caller must find another. */
    public void propose(Points into, int row) {
        proposed++;
        int chosen = isStarting() ? sample() : choose();
        into.writeVariables(row, points.variables(), points.start(chosen));
    }

    /** Notes that a point is being evaluated. The numbers must rise. */
    public void expect(long number, Points source, int row) {
        pending.add(number, source, row);
        if (fittedAt >= 0) {
            surrogate.expect(source, row);
        }
    }

    /** Learns from an evaluated trial. */
    public void learn(long number, Trials trials, int trial) {
        pending.remove(number);
        learnt++;
        int row = recent.add(trials, trial);
        if (!points.isHopeless(row)) {
            successes++;
            if (!noisy || elite.size() == 0) {
                elite.add(row);
                elite.sort();
            }
        }
        if (!noisy && restarts.restartIfStuck(recent.count())) {
            forget();
        }
    }

    /** Shows the models a point outside the space or the region, which is no parent. Such points come before others. */
    public void learnForeign(Trials trials, int trial) {
        successes += points.isHopeless(recent.add(trials, trial)) ? 0 : 1;
        foreign = recent.count();
    }

    /**
     * Under noise: fits the models thoroughly, and writes the points that they think best into the first rows. For one
     * objective the best comes first, and may not have been measured. For several they are spread over the front.
     *
     * @return how many it wrote, which may repeat
     */
    public int favourites(Points into, int most) {
        if (elite.size() == 0) {
            return 0;
        }
        fit(MOST_STEPS);
        fit(THOROUGH_STEPS);
        int count = 0;
        if (samples.objectives() == 1) {
            findFavourite(4 * CLIMB);
            into.writeVariables(count++, points.variables(), points.start(favourite));
        } else {
            elite.thinTo(most);
        }
        int members = samples.objectives() == 1 ? elite.size() : Math.max(1, elite.frontSize());
        for (int place = 0; place < members && count < most; place++) {
            into.writeVariables(count++, points.variables(), points.start(elite.row(place)));
        }
        return count;
    }

    /**
     * Under noise: whether the models put a feasible point at or below these objectives, by a margin of so many
     * standard deviations.
     */
    public boolean expects(double[] targets, double margin) {
        for (int place = 0; fittedAt >= 0 && !isStarting() && place < elite.frontSize(); place++) {
            double[] outputs = surrogate.predict(points, elite.row(place), margin);
            boolean met = true;
            for (int objective = 0; objective < targets.length; objective++) {
                met &= outputs[objective] <= targets[objective];
            }
            if (met) {
                return true;
            }
        }
        return false;
    }

    private void forget() {
        recent.clear();
        surrogate.reset();
        successes = 0;
        foreign = 0;
        fittedAt = -1;
        guided = false;
    }

    private boolean isStarting() {
        return elite.size() == 0 || successes < Math.max((startSize + 1) / 2, startSize - pending.size());
    }

    private int sample() {
        boolean near = guided && fittedAt < 0 && proposed % 2 == 1;
        for (int variable = 0; variable < space.variables(); variable++) {
            double anywhere = space.box().at(variable, design.getAsDouble());
            double given = points.variable(favourite, variable);
            double nearby = space.isNumber(variable)
                    ? given + NEARBY * (anywhere - given)
                    : random.nextDouble() < NEARBY ? anywhere : given;
            points.setVariable(scratch, variable, near ? nearby : anywhere);
        }
        return scratch;
    }

    private int choose() {
        if (fittedAt < 0 || learnt - fittedAt >= pointsPerFit()) {
            int size = (int) Math.min(successes, TrainingSet.MOST_SITES);
            fit(Math.max(1, Math.min(MOST_STEPS, FITTING_EFFORT / (size * size))));
        }
        int aim = breeder.begin();
        int turn = (int) (proposed % HOPES.length);
        double caution = CAUTIONS[(int) (proposed % CAUTIONS.length)];
        acquisition.begin(elite.row(0));
        if (noisy) {
            return chooseUnderNoise(aim);
        }
        if (learnt < CAREFUL_POINTS) {
            // Without hope, a point that is under way would be chosen again.
            double hope = HOPES[turn] + (pending.size() >= HOPES.length ? 0.5 : 0);
            // The gain in hypervolume draws two objectives to their ends without an aim.
            surrogate.lookFor(
                    samples.objectives() == 2 ? Surrogate.WHOLE_FRONT : aim,
                    samples.objectives() == 1 ? hope : SHARE_FOR_A_FRONT * hope,
                    caution);
            acquisition.breed(SCREENED);
            acquisition.scatter(hope >= 1 ? SCREENED : 0);
            acquisition.climb(CLIMB);
        } else {
            surrogate.lookFor(aim, 0, 0);
            acquisition.breed(CANDIDATES[turn]);
            if (turn == 0 && pending.size() < HOPES.length) {
                surrogate.lookFor(aim, 0, caution);
                acquisition.begin(acquisition.chosen());
                acquisition.offer(acquisition.chosen());
                acquisition.climb(CLIMB / 2);
            }
        }
        return acquisition.chosen();
    }

    /** With one objective, it measures the favourite or its strongest challenger, whichever is less well known. */
    private int chooseUnderNoise(int aim) {
        boolean lone = samples.objectives() == 1;
        double hope = learnt < WARY_POINTS && proposed % 2 == 1 ? NOISY_HOPE / 2 : NOISY_HOPE;
        surrogate.lookFor(aim, lone ? hope : SHARE_FOR_A_FRONT * hope, 0);
        if (lone) {
            surrogate.challenge(favourite);
        }
        acquisition.breed(SCREENED / 2);
        acquisition.scatter(SCREENED / 2);
        acquisition.climb(CLIMB / 4);
        int challenger = acquisition.chosen();
        return lone && surrogate.doubt(favourite) > surrogate.doubt(challenger) ? favourite : challenger;
    }

    private long pointsPerFit() {
        long usual = noisy ? learnt / 24 : learnt < CAREFUL_POINTS ? learnt / 64 + 1 : Math.min(16, learnt / 32);
        return Math.max(1, Math.max(Math.min(usual, GaussianProcess.MOST_ASSUMED / 2), pending.size() / 4));
    }

    private void fit(int steps) {
        if (noisy) {
            data.takeNoisy(recent, fittedAt >= 0 && samples.objectives() == 1 ? favourite : -1);
        } else {
            data.takeExact(elite, recent);
        }
        surrogate.fit(steps, !noisy ? 0 : learnt < WARY_POINTS && steps < THOROUGH_STEPS ? 2 : 1);
        if (noisy) {
            rankByModels();
        }
        surrogate.takeFront();
        if (noisy && samples.objectives() == 1) {
            findFavourite(CLIMB / 2);
        }
        fittedAt = learnt;
        pending.announceTo(surrogate);
    }

    /** Fills the elite with the measured points at the models' values. A constraint that was seen broken stays so. */
    private void rankByModels() {
        elite.clear(1);
        int added = 0;
        for (int reading = data.readings() - 1; reading >= 0; reading--) {
            int row = data.row(reading);
            if (samples.serial(row) > foreign && !data.repeatsFounder(reading)) {
                samples.copy(row, scratch);
                double[] outputs = surrogate.predict(points, row, 0);
                for (int output = samples.objectives(); output < outputs.length; output++) {
                    outputs[output] = Math.max(outputs[output], samples.output(row, output));
                }
                samples.setOutputs(scratch, outputs);
                elite.add(scratch);
                if (++added % SORTING_BATCH == 0) {
                    elite.sort();
                }
            }
        }
        elite.sort();
    }

    private void findFavourite(int steps) {
        breeder.endDetour();
        surrogate.lookFor(Surrogate.WHOLE_FRONT, 0, NOISY_CAUTION);
        acquisition.begin(elite.row(0));
        acquisition.offer(elite.row(0));
        acquisition.climb(steps);
        points.copyVariables(acquisition.chosen(), favourite);
    }
}
