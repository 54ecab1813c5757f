package org.cqmohho.bench.peers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.cqmohho.Problem;
import org.cqmohho.Solver;
import org.cqmohho.indicators.Indicators;
import org.cqmohho.indicators.ReferenceFront;

/**
 * Our default against the best of some peers and populations, at equal evaluations. No optimum is known, so the best of
 * all runs stands for it. The loss of a run is its normalised IGD+, or for one objective its share above that best.
 *
 * @param ours our median loss
 * @param theirs the least median loss of a rival
 */
record Contest(double ours, String rival, double theirs) {
    static final int EVALUATIONS = 20_000;
    static final List<Integer> POPULATIONS = List.of(25, 50, Peer.POINTS);

    private record Entrant(String name, List<double[][]> fronts) {
        static Entrant of(String name, int runs, LongFunction<double[][]> solve) {
            return new Entrant(
                    name, LongStream.rangeClosed(1, runs).mapToObj(solve).toList());
        }
    }

    static Contest of(Problem problem, List<Peer> peers, int runs) {
        Solver solver = Solver.builder(problem).evaluations(EVALUATIONS).build();
        List<Entrant> all = new ArrayList<>();
        all.add(Entrant.of("", runs, seed -> solver.solve(seed).objectives()));
        for (Peer peer : peers) {
            for (int population : POPULATIONS) {
                all.add(Entrant.of(
                        peer.id() + " of " + population,
                        runs,
                        seed -> peer.run(problem, population, seed, Stop.after(EVALUATIONS))));
            }
        }
        double[][] points = all.stream()
                .flatMap(entrant -> entrant.fronts().stream())
                .flatMap(Arrays::stream)
                .toArray(double[][]::new);
        double[][] best = problem.objectives() > 1
                ? Indicators.nonDominated(points)
                : new double[][] {
                    Arrays.stream(points)
                            .min(Comparator.comparingDouble(point -> point[0]))
                            .orElseThrow()
                };
        Entrant rival = all.stream()
                .skip(1)
                .min(Comparator.comparingDouble(entrant -> loss(entrant, best)))
                .orElseThrow();
        return new Contest(loss(all.get(0), best), rival.name(), loss(rival, best));
    }

    private static double loss(Entrant entrant, double[][] best) {
        double[] losses = entrant.fronts().stream()
                .mapToDouble(front -> loss(front, best))
                .sorted()
                .toArray();
        return losses[losses.length / 2];
    }

    private static double loss(double[][] front, double[][] best) {
        if (front.length == 0) {
            return Double.POSITIVE_INFINITY;
        }
        return best[0].length == 1
                ? front[0][0] / best[0][0] - 1
                : ReferenceFront.normalised(best).igdPlus(front);
    }
}
