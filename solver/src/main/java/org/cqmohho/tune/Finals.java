package org.cqmohho.tune;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.cqmohho.internal.random.RandomStream;

/**
 * The end of a noisy run. With one objective, a short <i>selection</i> checks the models' favourite against a few
 * rivals. Then the <i>confirmation</i> measures the choice and the default, and nothing is chosen any more, so its
 * means are not lucky ones. Both go in rounds, every other one backwards, so that a steady drift favours no point.
 *
 * <p>All follows from the measurements before, whatever order they came in, so a resumed run has the same finals. Not
 * thread-safe.
 */
final class Finals {
    private static final int LEAST_LENGTH = 16;
    private static final int LEAST_SEARCH_FOR_A_SELECTION = 12;
    private static final int MOST_OF_A_FRONT = 16;

    /** A rival must beat the favourite by so many standard errors, since the models have seen far more. */
    private static final double CLEAR_LEAD = 2;

    private final TuningProblem problem;
    private final Outputs outputs;
    private final long searchEnd;
    private final boolean expectsTargets;
    private final List<double[]> favourites;
    private final List<Repeats> finalists = new ArrayList<>();
    private final long selectionLength;

    /** The chosen points, and after them the default unless it is one of them; empty until they are chosen. */
    private final List<Repeats> confirming = new ArrayList<>();

    private int chosen;

    /** Takes the measurements up to the number {@code searchEnd}, and before them those known from elsewhere. */
    Finals(TuningProblem problem, List<Measurement> earlier, long searchEnd) {
        this.problem = problem;
        this.searchEnd = searchEnd;
        outputs = problem.outputs();
        RandomStream random = new RandomStream();
        ModelSource models = new ModelSource(problem, new Picker(problem, 1, random), ModelSource.ENDLESS, random);
        earlier.stream()
                .filter(one -> !problem.domain().lacksAValue(one.trial().x()))
                .forEach(one -> models.know(one, problem.allows(one.trial().x())));
        boolean lone = problem.problem().objectives() == 1;
        int most = lone
                ? searchEnd < 40 ? 2 : searchEnd < 100 ? 3 : 4
                : (int) Math.min(MOST_OF_A_FRONT, 2 + searchEnd / 24);
        favourites = models.favourites(lone ? most + 2 : most);
        expectsTargets = models.expectsTargets();
        List<double[]> entries = new ArrayList<>(favourites);
        if (lone && !entries.isEmpty()) {
            // A model smooths a sharp dip away. Without a selection, only a point that has been measured may win.
            leastMean(earlier).ifPresent(x -> entries.add(1, x));
            if (searchEnd < LEAST_SEARCH_FOR_A_SELECTION) {
                entries.clear();
                entries.add(favourites.get(Math.min(1, favourites.size() - 1)));
            }
        }
        for (double[] x : entries) {
            if (finalists.size() < most && finalists.stream().noneMatch(other -> other.isAt(x))) {
                finalists.add(new Repeats(x));
            }
        }
        long rounds = Math.max(2, Math.min(16, searchEnd / 70));
        selectionLength = lone && finalists.size() > 1 ? rounds * finalists.size() : 0;
    }

    /** How many of so many evaluations the finals get. */
    static long lengthWithin(long budget, TuningProblem problem) {
        double share = problem.problem().objectives() == 1 ? 0.2 : 0.3;
        return Math.min(budget / 2, Math.max(LEAST_LENGTH, (long) (share * (double) budget)));
    }

    /** Whether there is a point to measure: there is none if all have failed. */
    boolean canBegin() {
        return !finalists.isEmpty();
    }

    boolean expectsTargets() {
        return expectsTargets;
    }

    /** The points that the models think best, the best first. */
    List<double[]> favourites() {
        return favourites;
    }

    /** Whether all earlier trials must be in before this one. */
    boolean isFirstConfirmation(long number) {
        return number == searchEnd + selectionLength + 1;
    }

    Trial trial(long number) {
        if (isFirstConfirmation(number)) {
            choose();
        }
        return new Trial(
                number,
                isSelection(number) ? Trial.Stage.SELECTION : Trial.Stage.CONFIRMATION,
                entry(number).x());
    }

    /** Takes a measurement under the number of one of its trials. One of another point, from an old log, is of no use. */
    void add(Measurement measurement) {
        long number = measurement.trial().number();
        if (entry(number).isAt(measurement.trial().x())) {
            entry(number).add(turn(number) / entries(number).size(), measurement);
        }
    }

    /** The chosen points that the confirmation has measured and found feasible. */
    List<TunedPoint> front() {
        return confirming.stream()
                .limit(chosen)
                .filter(point -> point.isFeasible(outputs))
                .map(point -> point.summary(
                        Intervals::ofMean,
                        today().map(today -> point.gainsOver(today, outputs)).orElse(List.of())))
                .toList();
    }

    Optional<TunedPoint> baseline() {
        return today().map(today -> today.summary(Intervals::ofMean, List.of()));
    }

    private Optional<Repeats> today() {
        return problem.defaultPoint()
                .flatMap(x -> confirming.stream()
                        .filter(point -> point.isAt(x) && point.count() > 0)
                        .findFirst());
    }

    private void choose() {
        (selectionLength == 0 ? finalists : List.of(winner())).forEach(point -> confirming.add(new Repeats(point.x())));
        chosen = confirming.size();
        problem.defaultPoint()
                .filter(x -> confirming.stream().noneMatch(point -> point.isAt(x)))
                .ifPresent(x -> confirming.add(new Repeats(x)));
    }

    private Repeats winner() {
        List<Repeats> sound = finalists.stream()
                .filter(point -> point.failures() <= point.count())
                .filter(point ->
                        point.isFeasible(outputs) || (point.isAt(favourites.get(0)) && point.mayBeFeasible(outputs)))
                .toList();
        if (sound.isEmpty()) {
            return finalists.get(1);
        }
        Repeats favourite = sound.get(0);
        Repeats leader = sound.stream().min(byMean()).orElseThrow();
        double squares = 0;
        int degrees = 0;
        for (Repeats point : sound) {
            degrees += point.count() - 1;
            for (double value : point.values(0)) {
                squares += (value - point.mean(0)) * (value - point.mean(0));
            }
        }
        double error = Math.sqrt(squares / Math.max(1, degrees) * (1.0 / favourite.count() + 1.0 / leader.count()));
        return Math.abs(favourite.mean(0) - leader.mean(0)) > CLEAR_LEAD * error ? leader : favourite;
    }

    private Optional<double[]> leastMean(List<Measurement> earlier) {
        return Repeats.of(earlier).stream()
                .filter(point -> point.isFeasible(outputs) && problem.allows(point.x()))
                .min(byMean())
                .map(Repeats::x);
    }

    private Comparator<Repeats> byMean() {
        return Comparator.comparingDouble(point -> outputs.sign(0) * point.mean(0));
    }

    private Repeats entry(long number) {
        List<Repeats> entries = entries(number);
        int place = (int) (turn(number) % entries.size());
        boolean backwards = turn(number) / entries.size() % 2 == 1;
        return entries.get(backwards ? entries.size() - 1 - place : place);
    }

    private List<Repeats> entries(long number) {
        return isSelection(number) ? finalists : confirming;
    }

    /** A trial's place in its stage, from 0. */
    private long turn(long number) {
        return number - searchEnd - 1 - (isSelection(number) ? 0 : selectionLength);
    }

    private boolean isSelection(long number) {
        return number <= searchEnd + selectionLength;
    }
}
