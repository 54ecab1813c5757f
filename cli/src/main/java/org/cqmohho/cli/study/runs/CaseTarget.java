package org.cqmohho.cli.study.runs;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.LongFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cli.options.SearchOptions;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.SitingCase;
import org.cqmohho.siting.SitingFront;
import org.cqmohho.siting.SitingSolver;

/**
 * A site selection case.
 *
 * @param fingerprint a hash of the files that it was read from
 */
public record CaseTarget(String name, SitingCase sitingCase, String fingerprint, SearchOptions options)
        implements Target {
    @Override
    public List<String> objectives() {
        return sitingCase.question().goals().stream().map(Goal::id).toList();
    }

    @Override
    public long defaultEvaluations() {
        return SitingSolver.defaultEvaluations(sitingCase);
    }

    @Override
    public long bytesPerRun() {
        return options.fill(SitingSolver.builder(sitingCase)).estimatedBytes();
    }

    @Override
    public LongFunction<Run> prepare(Contender contender, Recorder recorder, BooleanSupplier cancelled) {
        if (contender.outside().isPresent()) {
            throw new BadInputException(contender.name() + " searches problems, and " + name
                    + " is a case. Give another tool's results on a case with --fronts.");
        }
        SitingSolver solver = fill(SitingSolver.builder(sitingCase), contender, cancelled)
                .localSearch(contender
                        .value(Variation.LOCAL_SEARCH)
                        .map("on"::equals)
                        .orElse(options.localSearch()))
                .onProgress(now -> recorder.observe(
                        now.evaluations(), now.iteration(), now.elapsedNanos(), () -> points(now.size(), now::value)))
                .build();
        return seed -> {
            SitingFront front = solver.solve(seed);
            double[][] points = points(front.size(), front::value);
            return recorder.finish(seed, front.evaluations(), front.iterations(), front.elapsedNanos(), points);
        };
    }

    private double[][] points(int plans, ToDoubleBiFunction<Integer, Goal> value) {
        return IntStream.range(0, plans)
                .mapToObj(plan -> sitingCase.question().goals().stream()
                        .mapToDouble(goal -> value.applyAsDouble(plan, goal))
                        .toArray())
                .toArray(double[][]::new);
    }
}
