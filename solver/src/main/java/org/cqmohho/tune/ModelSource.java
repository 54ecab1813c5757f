package org.cqmohho.tune;

import java.util.List;
import java.util.stream.IntStream;
import org.cqmohho.internal.algorithm.mixed.SurrogateSearch;
import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.search.Signature;
import org.cqmohho.internal.search.Trials;
import org.cqmohho.internal.simd.Kernels;

/** Draws points from the search with a surrogate. Not thread-safe. */
final class ModelSource implements PointSource {
    /** The batch of a source that never waits. */
    static final int ENDLESS = Integer.MAX_VALUE;

    /** By how many standard deviations the models must expect a noisy point to meet its targets. */
    private static final double MARGIN_OF_TARGETS = 2;

    private final TuningProblem problem;
    private final Picker picker;
    private final int batch;
    private final Points row;
    private final Trials trials;
    private final SurrogateSearch search;
    private int expected;
    private int learnt;

    ModelSource(TuningProblem problem, Picker picker, int batch, RandomStream random) {
        this.problem = problem;
        this.picker = picker;
        this.batch = batch;
        Signature signature = problem.outputs().signature(picker.space());
        row = new Points(1, picker.space().box(), signature.columns());
        trials = new Trials(row, signature, 1);
        search = new SurrogateSearch(
                signature,
                problem.isNoisy(),
                problem.outputs().equalities(),
                picker,
                picker.seen(),
                Kernels.scalar(),
                random);
        search.reset();
        problem.defaultPoint().ifPresent(x -> {
            picker.write(problem.domain().codes(x), row, 0);
            search.startNear(row, 0);
        });
    }

    @Override
    public int batch() {
        return batch;
    }

    @Override
    public boolean isFull() {
        return expected == batch;
    }

    @Override
    public double[] propose() {
        search.propose(row, 0);
        return picker.round(row, 0);
    }

    @Override
    public void expect(long number, double[] codes) {
        expected += batch == ENDLESS ? 0 : 1;
        picker.write(codes, row, 0);
        search.expect(number, row, 0);
    }

    @Override
    public void learn(Measurement measurement) {
        know(measurement, true);
        if (batch != ENDLESS && ++learnt == batch) {
            expected = 0;
            learnt = 0;
        }
    }

    @Override
    public void know(Measurement measurement, boolean allowed) {
        picker.write(problem.domain().codes(measurement.trial().x()), row, 0);
        trials.write(0, 1, measurement.f(), problem.outputs().inequalities(measurement.g()));
        if (measurement.hasFailed()) {
            row.setHopeless(0, 1);
        }
        if (allowed) {
            search.learn(measurement.trial().number(), trials, 0);
        } else {
            search.learnForeign(trials, 0);
        }
    }

    /** Under noise: the values of the points that the models think best, as {@link SurrogateSearch#favourites} has it. */
    List<double[]> favourites(int most) {
        Points rows = new Points(most, picker.space().box(), 2);
        return IntStream.range(0, search.favourites(rows, most))
                .mapToObj(index -> picker.round(rows, index))
                .filter(problem.domain()::admit)
                .map(problem.domain()::values)
                .toList();
    }

    boolean expectsTargets() {
        return problem.outputs().hasTargets()
                && search.expects(problem.outputs().signedTargets(), MARGIN_OF_TARGETS);
    }
}
