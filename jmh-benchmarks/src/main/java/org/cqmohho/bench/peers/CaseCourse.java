package org.cqmohho.bench.peers;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.cqmohho.Algorithm;
import org.cqmohho.bench.siting.Reference;
import org.cqmohho.cases.CaseLoader;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.SitingCase;
import org.cqmohho.siting.SitingFront;
import org.cqmohho.siting.SitingSolver;

/** A bundled case, scored by its mean regret against the exact solver's plans in its reference.json. */
final class CaseCourse implements Course {
    private final SitingCase sitingCase;
    private final Reference reference;

    CaseCourse(String name) {
        Path folder = Path.of("datasets", name);
        sitingCase = CaseLoader.read(folder).sitingCase();
        try {
            reference = Reference.in(folder);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public String measure() {
        return "regret %";
    }

    @Override
    public double score(double[][] front) {
        return reference.regret(Arrays.asList(front));
    }

    @Override
    public List<Peer> peers() {
        return List.of(Peer.MOEA_NSGA2);
    }

    @Override
    public LongFunction<double[][]> ours(Algorithm algorithm, int population, int evaluations) {
        SitingSolver.Builder builder = SitingSolver.builder(sitingCase)
                .algorithm(algorithm)
                .population(population)
                .evaluations(evaluations);
        return seed -> points(builder.build().solve(seed));
    }

    @Override
    public double[][] theirs(Peer peer, int population, long seed, Stop stop) {
        return MoeaSiting.nsga2(sitingCase, population, seed, stop);
    }

    private static double[][] points(SitingFront front) {
        return IntStream.range(0, front.size())
                .mapToObj(plan -> Question.paper().goals().stream()
                        .mapToDouble(objective -> front.value(plan, objective))
                        .toArray())
                .toArray(double[][]::new);
    }
}
