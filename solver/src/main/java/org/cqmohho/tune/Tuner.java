package org.cqmohho.tune;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.cqmohho.Problem;
import org.cqmohho.SolverSettings;
import org.cqmohho.tune.TuningResult.Ending;
import org.jspecify.annotations.Nullable;

/**
 * One run of a search of a {@link TuningProblem}. Let it {@link #run()}, or own the loop:
 *
 * <pre>{@code
 * for (Optional<Trial> next; (next = tuner.ask()).isPresent(); ) {
 *     measure(next.get().x(), f, g);
 *     tuner.tell(next.get(), f, g);
 * }
 * TuningResult result = tuner.result();
 * }</pre>
 *
 * <p>Several trials may be out at once, and be told in any order. Unless it is {@linkplain TunerBuilder#async()
 * asynchronous}, the same seed, batch and values give the same points, whatever that order.
 *
 * <p>It is for measurements of a millisecond or more, and allocates as it likes. It starts no thread. Any thread may
 * call it, one at a time.
 */
public final class Tuner {
    private static final long USUAL_EVALUATIONS = 1000;

    /** Measures trials for {@link Tuner#run(Instrument)}, on several threads at once. It may allocate. */
    @FunctionalInterface
    public interface Instrument {
        /**
         * Returns the trial's values, or nothing to give it up and end the run.
         *
         * @param worker from 0 to below the number of threads. No two calls at once have the same
         */
        Optional<Measurement> measure(int worker, Trial trial);
    }

    private final TuningProblem problem;
    private final SolverSettings settings;
    private final long started = System.nanoTime();
    private final long allowedNanos;
    private final List<Measurement> known;
    private final NavigableMap<Long, Measurement> logged;
    private final long lastLogged;
    private final Searching searching;
    private final Map<Long, Trial> out = new HashMap<>();
    private final NavigableMap<Long, Measurement> told = new TreeMap<>();

    /** The last number of the search, as far as the budget of evaluations decides it. */
    private final long plannedSearch;

    /** The last number that the log has from the search. */
    private final long loggedSearch;

    private long budget;
    private long issued;
    private long targetsCheckedAt;
    private @Nullable Finals finals;
    private @Nullable Ending ending;
    private boolean atTarget;

    Tuner(TunerBuilder builder) {
        problem = builder.problem;
        settings = builder.settings();
        if (settings.iterations().isPresent()) {
            throw new IllegalArgumentException("A tuner has no iterations. Give it evaluations or a time limit");
        }
        allowedNanos = settings.timeLimit().map(limit -> limit.toNanos()).orElse(Long.MAX_VALUE);
        known = builder.known.stream()
                .sorted(Comparator.comparing(one -> problem.allows(one.trial().x())))
                .toList();
        logged = new TreeMap<>(builder.logged);
        lastLogged = logged.isEmpty() ? 0 : logged.lastKey();
        loggedSearch = logged.values().stream()
                .filter(one -> one.trial().stage() == Trial.Stage.SEARCH)
                .mapToLong(one -> one.trial().number())
                .max()
                .orElse(lastLogged);
        budget = Math.max(
                lastLogged, settings.evaluations().orElse(settings.hasBudget() ? Long.MAX_VALUE : USUAL_EVALUATIONS));
        long planned = budget - Finals.lengthWithin(budget, problem);
        // The log's finals stand unless the budget has grown past them. Rows may be missing where they begin.
        long firstLoggedFinal = loggedSearch < lastLogged ? logged.higherKey(loggedSearch) : lastLogged + 1;
        boolean asPlanned = planned >= lastLogged || (planned >= loggedSearch && planned < firstLoggedFinal);
        plannedSearch = asPlanned ? planned : loggedSearch;
        searching = new Searching(builder, known, budget);
        atTarget = known.stream().anyMatch(one -> problem.allows(one.trial().x()) && endsSearch(one));
    }

    /** Starts building a tuner for a problem. */
    public static TunerBuilder builder(TuningProblem problem) {
        return new TunerBuilder(problem);
    }

    /** Measures with the problem's own function until the run ends. An exception from it reaches the caller. */
    public TuningResult run() {
        Problem plain = problem.problem();
        return run((worker, trial) -> {
            double[] f = new double[plain.objectives()];
            double[] g = new double[plain.constraints()];
            Arrays.fill(f, Double.NaN);
            plain.evaluate(trial.x().clone(), f, g);
            return Optional.of(new Measurement(trial, f, g));
        });
    }

    /**
     * Measures on the executor's threads until the run ends, and no measurement is under way. After an exception from
     * the instrument, {@link #result()} still has all that was measured.
     */
    public TuningResult run(Instrument instrument) {
        new Dispatcher(this, instrument, settings.executor(), settings.threads()).run();
        return result();
    }

    /**
     * Returns the next trial, or nothing if the run has ended or needs the trials that are out. So where none is out,
     * nothing means the end.
     */
    public Optional<Trial> ask() {
        while (issued < lastLogged || !hasEnded()) {
            Optional<Trial> next = next(issued + 1);
            if (next.isEmpty()) {
                return next;
            }
            Trial trial = next.get();
            out.put(++issued, trial);
            Measurement earlier = logged.get(issued);
            if (earlier != null) {
                take(earlier);
            } else if (issued < lastLogged && isHalted()) {
                giveUp(trial);
            } else {
                return Optional.of(
                        new Trial(trial.number(), trial.stage(), trial.x().clone()));
            }
        }
        return Optional.empty();
    }

    /**
     * Tells a trial's objectives and constraints, which are copied. NaN marks it as failed.
     *
     * @throws IllegalArgumentException unless the trial is out, and the lengths are the problem's
     */
    public void tell(Trial trial, double[] f, double[] g) {
        Trial asked = out.get(trial.number());
        if (asked == null) {
            throw new IllegalArgumentException("Trial " + trial.number() + " is not out: ask for it, and tell it once");
        }
        take(TunerBuilder.checked(problem, new Measurement(asked, f, g)));
    }

    /** Returns what has been found so far. */
    public TuningResult result() {
        Results results = new Results(problem, known, List.copyOf(told.values()), ending());
        return problem.isNoisy() ? results.ofNoisy(finals) : results.ofExact(settings.archive());
    }

    /** Returns the name of the search that runs, as {@link org.cqmohho.Solver#searchName()} does. */
    public String searchName() {
        return searching.name();
    }

    /** Returns a sentence for each setting that was changed, but does nothing in this search. */
    public List<String> warnings() {
        return searching.warnings();
    }

    /** Returns the most trials of the search that are out at once; {@link Integer#MAX_VALUE} if it is asynchronous. */
    public int maxBatch() {
        return searching.batch();
    }

    /** Returns how much of the nearer limit a run has spent that has come to this trial, from 0 to 1. Thread-safe. */
    public double fractionAt(Trial trial) {
        long evaluations = settings.evaluations().orElse(settings.hasBudget() ? Long.MAX_VALUE : USUAL_EVALUATIONS);
        return Math.min(1, Math.max((double) trial.number() / (double) evaluations, timeSpent()));
    }

    /** Ends the run without a trial that is out. The search takes it as failed, so that it can replay the log. */
    void giveUp(Trial trial) {
        if (!isHalted()) {
            ending = Ending.CANCELLED;
        }
        Trial asked = out.remove(trial.number());
        if (asked != null && finals == null) {
            double[] f = new double[problem.problem().objectives()];
            Arrays.fill(f, Double.NaN);
            searching.learn(
                    new Measurement(asked, f, new double[problem.problem().constraints()]));
        }
    }

    /** Whether trials that have not begun should be left. */
    boolean isHalted() {
        if (ending == null && timeSpent() >= 1 && issued > 0) {
            ending = Ending.TIME_LIMIT;
        } else if (ending == null && settings.cancelWhen().getAsBoolean()) {
            ending = Ending.CANCELLED;
        } else if (ending == null && atTarget && !problem.isNoisy()) {
            ending = Ending.TARGET;
        }
        return ending != null;
    }

    private boolean hasEnded() {
        return issued >= budget || searching.isUsedUp() || isHalted();
    }

    private Ending ending() {
        if (atTarget && (!problem.isNoisy() || told.size() >= budget)) {
            return Ending.TARGET;
        }
        if (searching.isUsedUp() && told.size() == issued) {
            return searching.hasTriedAll() ? Ending.EXHAUSTED : Ending.NO_NEW_POINT;
        }
        return told.size() >= budget ? Ending.EVALUATIONS : ending != null ? ending : Ending.CANCELLED;
    }

    private Optional<Trial> next(long number) {
        if (problem.isNoisy() && finals == null && mayEndSearch()) {
            if (!out.isEmpty()) {
                return Optional.empty();
            }
            beginFinals();
        }
        if (finals != null) {
            return finals.isFirstConfirmation(number) && !out.isEmpty()
                    ? Optional.empty()
                    : Optional.of(finals.trial(number));
        }
        return searching.next(number, logged.get(number), number <= lastLogged);
    }

    private boolean mayEndSearch() {
        if (issued < lastLogged) {
            return issued == plannedSearch
                    || (issued == loggedSearch && problem.outputs().hasTargets());
        }
        boolean due = issued >= targetsCheckedAt + Math.max(4, issued / 10);
        return isSearchOver() || (due && searching.expectsTargets());
    }

    private boolean isSearchOver() {
        double spent = timeSpent();
        if (issued >= plannedSearch || issued < lastLogged || spent < 0.5) {
            return issued >= plannedSearch;
        }
        // The time that is left holds about so many more trials, at the pace of this start.
        long left = (long) ((told.size() - logged.size()) * (1 - spent) / spent) - out.size();
        return left <= Finals.lengthWithin(issued + Math.max(0, left), problem);
    }

    private void beginFinals() {
        List<Measurement> earlier = new ArrayList<>(known);
        earlier.addAll(told.values());
        Finals begun = new Finals(problem, earlier, issued);
        targetsCheckedAt = issued;
        if (begun.canBegin() && (isSearchOver() || begun.expectsTargets())) {
            finals = begun;
            atTarget = issued < plannedSearch && begun.expectsTargets();
            if (atTarget) {
                long length = Finals.lengthWithin(Math.max(48, 2 * issued), problem);
                budget = Math.max(lastLogged, Math.min(budget, issued + Math.max(24, length)));
            }
        }
    }

    private void take(Measurement measurement) {
        out.remove(measurement.trial().number());
        told.put(measurement.trial().number(), measurement);
        if (finals != null) {
            finals.add(measurement);
        } else {
            atTarget |= endsSearch(measurement);
            searching.learn(measurement);
        }
    }

    private boolean endsSearch(Measurement measurement) {
        return !problem.isNoisy() && problem.outputs().isFeasible(measurement) && problem.meetsTargets(measurement.f());
    }

    private double timeSpent() {
        return (double) (System.nanoTime() - started) / (double) allowedNanos;
    }
}
