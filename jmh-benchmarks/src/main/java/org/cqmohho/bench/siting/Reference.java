package org.cqmohho.bench.siting;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cqmohho.internal.siting.front.WeightLattice;

/** The best that is known for a case, and how far a {@link SolveResult} falls short of it. Figures are percentages. */
public final class Reference {
    private static final int WEIGHTINGS = 15;

    private final double[] best;

    // Each weighting is already divided by the objectives' ranges.
    private final List<double[]> weightings = new ArrayList<>();
    private final List<Double> bestValues = new ArrayList<>();
    private final List<double[]> exactFront = new ArrayList<>();

    private Reference(double... best) {
        this.best = best;
    }

    /** Reads a case's reference.json, if it has one. */
    public static Reference in(Path folder) throws IOException {
        Path file = folder.resolve("reference.json");
        ObjectMapper json = new ObjectMapper();
        JsonNode root = Files.exists(file) ? json.readTree(file.toFile()) : json.createObjectNode();
        Reference reference = new Reference(SolveResult.byName(root.path("best")));
        for (JsonNode entry : root.path("weighted")) {
            double[] weights = IntStream.range(0, 3)
                    .mapToDouble(k -> entry.path("weights").path(k).asDouble()
                            / root.path("range").path(k).asDouble())
                    .toArray();
            reference.weightings.add(weights);
            reference.bestValues.add(
                    SolveResult.weighted(weights, json.treeToValue(entry.path("point"), double[].class)));
        }
        for (JsonNode point : root.path("front")) {
            reference.exactFront.add(json.treeToValue(point, double[].class));
        }
        return reference;
    }

    static Reference ofEconomicOptimum(double optimum) {
        return new Reference(Double.NaN, optimum, Double.NaN);
    }

    /** Takes one of our own solves as the reference, over 15 weightings. */
    static Reference of(SolveResult outcome) {
        Reference reference = new Reference(outcome.best(0), outcome.best(1), outcome.best(2));
        for (double[] shares : WeightLattice.of(3, WEIGHTINGS)) {
            double[] weights = new double[3];
            for (int objective = 0; objective < 3; objective++) {
                int column = objective;
                double worst = outcome.points().stream()
                        .mapToDouble(point -> point[column])
                        .max()
                        .orElseThrow();
                weights[objective] =
                        worst > outcome.best(objective) ? shares[objective] / (worst - outcome.best(objective)) : 0;
            }
            reference.weightings.add(weights);
            reference.bestValues.add(outcome.best(weights));
        }
        return reference;
    }

    /** The greatest excess of an objective's best plan over its known best; NaN if none is known. */
    double gap(SolveResult outcome) {
        return known().mapToDouble(objective -> 100 * (outcome.best(objective) / best[objective] - 1))
                .max()
                .orElse(Double.NaN);
    }

    double regret(SolveResult outcome) {
        return regret(outcome.points());
    }

    /** The mean excess of the best weighted sum, in parts of the objectives' ranges; NaN without weightings. */
    public double regret(List<double[]> front) {
        return IntStream.range(0, weightings.size())
                .mapToDouble(index -> 100 * (SolveResult.best(front, weightings.get(index)) - bestValues.get(index)))
                .average()
                .orElse(Double.NaN);
    }

    /** The greatest shortfall of a bound below the known best, or where none is known, below the solve's own. */
    double boundGap(SolveResult outcome) {
        boolean blind = known().findAny().isEmpty();
        return (blind ? IntStream.range(0, 3) : known())
                .mapToDouble(objective ->
                        100 * (1 - outcome.bound(objective) / (blind ? outcome.best(objective) : best[objective])))
                .max()
                .orElseThrow();
    }

    /** How many points of the exact front the outcome holds; NaN if that front is not known. */
    double found(SolveResult outcome) {
        long found = exactFront.stream()
                .filter(exact -> outcome.points().stream()
                        .anyMatch(point ->
                                IntStream.range(0, 3).allMatch(k -> Math.abs(point[k] - exact[k]) <= 1e-7 * exact[k])))
                .count();
        return exactFront.isEmpty() ? Double.NaN : (double) found;
    }

    /** The weightings by which an outcome is judged: the reference's, or else its known objectives, or else all. */
    List<double[]> weightings() {
        boolean blind = known().findAny().isEmpty();
        return !weightings.isEmpty()
                ? weightings
                : (blind ? IntStream.range(0, 3) : known())
                        .mapToObj(objective -> IntStream.range(0, 3)
                                .mapToDouble(k -> k == objective ? 1 : 0)
                                .toArray())
                        .toList();
    }

    private IntStream known() {
        return IntStream.range(0, 3).filter(objective -> best[objective] > 0);
    }
}
