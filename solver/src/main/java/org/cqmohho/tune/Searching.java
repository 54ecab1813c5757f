package org.cqmohho.tune;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import org.cqmohho.Algorithm;
import org.cqmohho.KernelMode;
import org.cqmohho.Solver;
import org.cqmohho.SolverSettings;
import org.cqmohho.internal.random.RandomStream;
import org.jspecify.annotations.Nullable;

/**
 * The search stage of a run: the default, the given starts, and then a source's points. In batches, the source learns
 * the results in the order of their numbers, whatever order they come in. Not thread-safe.
 */
final class Searching {
    private static final String SURROGATE = "surrogate-ga";

    /** A solver's clock only paces it. The tuner keeps the limit, and must first replay the log. */
    private static final Duration TIME_FOR_REPLAY = Duration.ofSeconds(10);

    private final TuningProblem problem;
    private final Domain domain;
    private final Picker picker;
    private final PointSource source;
    private final String name;
    private final List<String> warnings;
    private final Queue<double[]> given = new ArrayDeque<>();
    private final Set<Long> expected = new HashSet<>();
    private final TreeMap<Long, Measurement> unlearnt = new TreeMap<>();

    /** Whether the log has held the points that this search proposed. Once not, proposing them is a waste of time. */
    private boolean inStepWithLog;

    private boolean usedUp;

    Searching(TunerBuilder builder, List<Measurement> known, long budget) {
        problem = builder.problem;
        domain = problem.domain();
        SolverSettings settings = builder.settings();
        boolean needsModels = problem.isNoisy() || builder.async;
        if (needsModels && settings.algorithm() != Algorithm.CQ_MOHHO) {
            throw new IllegalArgumentException("Only the default algorithm searches "
                    + (problem.isNoisy() ? "a noisy problem" : "without batches") + ". Leave out "
                    + settings.algorithm().id());
        }
        long evaluations = Math.min(Long.MAX_VALUE - known.size(), budget) + known.size();
        RandomStream random = new RandomStream();
        random.seed(builder.seed);
        picker = new Picker(problem, evaluations, random);
        Solver solver = solver(settings, evaluations);
        name = needsModels ? SURROGATE : solver.searchName();
        warnings = solver.warnings();
        int batch = builder.async ? ModelSource.ENDLESS : settings.population().orElse(settings.threads());
        source = name.equals(SURROGATE)
                ? new ModelSource(problem, picker, batch, random)
                : new SolverSource(problem, solver, builder.seed);
        inStepWithLog = !builder.async;
        known.forEach(this::know);
        problem.defaultPoint().ifPresent(given::add);
        builder.starts.forEach(x -> nearestAllowed(x).ifPresent(given::add));
    }

    String name() {
        return name;
    }

    List<String> warnings() {
        return warnings;
    }

    int batch() {
        return source.batch();
    }

    boolean isUsedUp() {
        return usedUp || (!problem.isNoisy() && given.isEmpty() && picker.seen().isUsedUp());
    }

    boolean hasTriedAll() {
        return picker.hasTriedAll();
    }

    boolean expectsTargets() {
        return source instanceof ModelSource models && models.expectsTargets();
    }

    /**
     * Returns the trial of this number, unless it must wait for results or has no new point.
     *
     * @param logged what the log has under this number, which then takes the trial's place
     * @param replaying whether the log has this number or a later one, which must then be reached
     */
    Optional<Trial> next(long number, @Nullable Measurement logged, boolean replaying) {
        if (source.isFull()) {
            return Optional.empty();
        }
        Optional<double[]> next =
                logged == null ? fresh() : Optional.of(replay(logged.trial().x()));
        usedUp |= next.isEmpty() && !replaying;
        return next.or(() -> replaying ? Optional.of(domain.values(problem.anyCodes())) : Optional.empty())
                .map(x -> {
                    if (domain.contains(x)) {
                        expected.add(number);
                        source.expect(number, domain.codes(x));
                    }
                    return new Trial(number, Trial.Stage.SEARCH, x);
                });
    }

    void learn(Measurement measurement) {
        if (expected.remove(measurement.trial().number())) {
            unlearnt.put(measurement.trial().number(), measurement);
        }
        if (source.batch() == ModelSource.ENDLESS || (source.isFull() && expected.isEmpty())) {
            unlearnt.values().forEach(source::learn);
            unlearnt.clear();
        }
    }

    private Optional<double[]> fresh() {
        for (double[] x; (x = given.poll()) != null; ) {
            if (domain.lacksAValue(x) || picker.remember(domain.codes(x))) {
                return Optional.of(x);
            }
        }
        return picker.seen().isUsedUp() && !problem.isNoisy()
                ? Optional.empty()
                : picker.pick(source.propose()).map(domain::values);
    }

    private double[] replay(double[] x) {
        if (inStepWithLog) {
            double[] own = fresh().orElse(x);
            inStepWithLog = Arrays.equals(own, x);
            if (!inStepWithLog) {
                // It has not been measured, and may be yet.
                picker.forget(domain.codes(own));
                problem.defaultPoint()
                        .filter(today -> Arrays.equals(today, own))
                        .ifPresent(given::add);
            }
        }
        if (!inStepWithLog) {
            given.removeIf(start -> Arrays.equals(start, x));
        }
        if (domain.contains(x)) {
            picker.remember(domain.codes(x));
        }
        return x;
    }

    private void know(Measurement measurement) {
        double[] x = measurement.trial().x();
        boolean allowed = domain.contains(x);
        if (allowed ? picker.remember(domain.codes(x)) : !domain.lacksAValue(x)) {
            source.know(measurement, allowed);
        }
    }

    private Optional<double[]> nearestAllowed(double[] x) {
        double[] codes = domain.codes(x);
        Arrays.setAll(codes, place -> domain.axes().get(place).nearest(codes[place]));
        return domain.admitThoroughly(codes, new boolean[codes.length])
                ? Optional.of(domain.values(codes))
                : Optional.empty();
    }

    private Solver solver(SolverSettings settings, long evaluations) {
        Solver.Builder builder = Solver.builder(problem.searched().build())
                .algorithm(settings.algorithm())
                .tuning(settings.tuning())
                .kernels(KernelMode.SCALAR)
                .archive(settings.archive())
                .evaluations(evaluations);
        settings.population().ifPresent(builder::population);
        if (settings.evaluations().isEmpty()) {
            settings.timeLimit().ifPresent(limit -> builder.timeLimit(limit.plus(TIME_FOR_REPLAY)));
        }
        return builder.build();
    }
}
