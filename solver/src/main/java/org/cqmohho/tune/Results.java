package org.cqmohho.tune;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cqmohho.internal.pareto.Archive;
import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.simd.Box;
import org.cqmohho.internal.simd.Kernels;
import org.jspecify.annotations.Nullable;

/**
 * Sums up a run.
 *
 * @param known the measurements from before the run
 * @param own the run's own, in the order of their numbers
 */
record Results(TuningProblem problem, List<Measurement> known, List<Measurement> own, TuningResult.Ending ending) {
    TuningResult ofExact(int archive) {
        Optional<Repeats> today = today().map(point -> once(point.firstMeasurement()));
        List<Measurement> feasible = all().stream()
                .filter(one -> problem.outputs().isFeasible(one)
                        && isEligible(one.trial().x()))
                .toList();
        List<TunedPoint> front = nonDominated(feasible, archive).stream()
                .map(Results::once)
                .map(point -> point.summary(
                        Intervals::withoutInterval,
                        today.map(other -> point.gainsOver(other, problem.outputs()))
                                .orElse(List.of())))
                .toList();
        return result(front, today.map(Results::plain), false);
    }

    /** Takes the finals, if they have begun. */
    TuningResult ofNoisy(@Nullable Finals finals) {
        if (finals != null && !finals.front().isEmpty()) {
            return result(finals.front(), finals.baseline(), true);
        }
        List<Repeats> sound = Repeats.of(all()).stream()
                .filter(point -> point.isFeasible(problem.outputs()) && isEligible(point.x()))
                .toList();
        List<Repeats> ranked = new ArrayList<>();
        for (double[] x : new Finals(problem, all(), own.size()).favourites()) {
            sound.stream()
                    .filter(point -> point.isAt(x) && !ranked.contains(point))
                    .forEach(ranked::add);
        }
        if (ranked.isEmpty()) {
            sound.stream()
                    .min(Comparator.comparingDouble(point -> problem.outputs().sign(0) * point.mean(0)))
                    .ifPresent(ranked::add);
        }
        int most = problem.problem().objectives() == 1 ? 1 : ranked.size();
        return result(ranked.stream().limit(most).map(Results::plain).toList(), today().map(Results::plain), false);
    }

    List<Measurement> all() {
        List<Measurement> all = new ArrayList<>(known);
        all.addAll(own);
        return all;
    }

    private TuningResult result(List<TunedPoint> front, Optional<TunedPoint> baseline, boolean confirmed) {
        Comparator<TunedPoint> order = Comparator.comparingDouble(point -> signed(point, 0));
        for (int objective = 1; objective < problem.problem().objectives(); objective++) {
            int next = objective;
            order = order.thenComparingDouble(point -> signed(point, next));
        }
        return new TuningResult(front.stream().sorted(order).toList(), baseline, confirmed, own, ending);
    }

    private double signed(TunedPoint point, int objective) {
        return problem.outputs().sign(objective)
                * point.objectives().get(objective).value();
    }

    private boolean isEligible(double[] x) {
        return problem.allows(x)
                || problem.defaultPoint().filter(new Repeats(x)::isAt).isPresent();
    }

    private Optional<Repeats> today() {
        return problem.defaultPoint()
                .flatMap(x -> Repeats.of(all()).stream()
                        .filter(point -> point.isAt(x) && point.count() > 0)
                        .findFirst());
    }

    /** Each row's one variable is the index of its measurement. */
    private List<Measurement> nonDominated(List<Measurement> feasible, int most) {
        int objectives = problem.problem().objectives();
        int capacity = Math.max(1, Math.min(most, feasible.size()));
        double[] columns = new double[Math.max(2, objectives)];
        Points points =
                new Points(capacity + 2, new Box(new double[] {0}, new double[] {feasible.size()}), columns.length);
        Archive archive = Archive.of(points, 1, capacity, Kernels.scalar());
        archive.clear();
        for (int index = 0; index < feasible.size(); index++) {
            for (int objective = 0; objective < objectives; objective++) {
                columns[objective] =
                        problem.outputs().sign(objective) * feasible.get(index).f()[objective];
            }
            points.setVariable(0, 0, index);
            points.setResult(0, columns, 0, 0);
            archive.offer(0);
        }
        return IntStream.range(0, archive.size())
                .mapToObj(member -> feasible.get((int) points.variable(archive.row(member), 0)))
                .toList();
    }

    private static Repeats once(Measurement measurement) {
        return Repeats.of(List.of(measurement)).get(0);
    }

    private static TunedPoint plain(Repeats point) {
        return point.summary(Intervals::withoutInterval, List.of());
    }
}
