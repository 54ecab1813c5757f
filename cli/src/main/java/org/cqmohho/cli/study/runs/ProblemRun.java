package org.cqmohho.cli.study.runs;

import java.util.function.BooleanSupplier;
import java.util.function.LongFunction;
import org.cqmohho.Front;
import org.cqmohho.Problem;
import org.cqmohho.Solver;

/** A run of any contender on any of the library's problems. */
final class ProblemRun {
    private ProblemRun() {}

    /** As {@link Target#prepare}. */
    static LongFunction<Run> prepare(
            Target target, Problem problem, Contender contender, Recorder recorder, BooleanSupplier cancelled) {
        Solver.Builder builder = target.fill(Solver.builder(problem), contender, cancelled);
        if (contender.outside().isPresent()) {
            return new Referee(contender.outside().get(), problem, builder.settings(), recorder)::run;
        }
        Solver solver = builder.onProgress(now -> recorder.observe(
                        now.evaluations(), now.iteration(), now.elapsedNanos(), () -> losses(problem, now.front())))
                .build();
        return seed -> {
            Front front = solver.solve(seed);
            return recorder.finish(
                    seed, front.evaluations(), front.iterations(), front.elapsedNanos(), losses(problem, front));
        };
    }

    /** The indicators minimise, so a maximised objective is negated. */
    private static double[][] losses(Problem problem, Front front) {
        double[][] points = front.objectives();
        for (double[] point : points) {
            for (int objective = 0; objective < point.length; objective++) {
                point[objective] = problem.isMaximized(objective) ? 0 - point[objective] : point[objective];
            }
        }
        return points;
    }
}
