package org.cqmohho.internal.siting.model;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The two stages of a model: the stock that is laid in before a disaster, and the scenarios that may follow. A plain
 * model has one scenario and no stock. Each scenario's demands are one stretch of the model's. Immutable.
 */
public final class Scenarios {
    private final int[] firstDemand;
    private final int[] scenarioOf;
    private final double[] probability;
    private final double[] parts;
    private final double[] stockPerLoad;
    private final double[][] stockTerms;
    private final boolean hasWorst;

    /** The model's loads are the source's quantities times {@code scale}. */
    Scenarios(ModelSource source, Blocks blocks, double scale) {
        probability = IntStream.range(0, source.scenarios())
                .mapToDouble(source::probability)
                .toArray();
        firstDemand = new int[count() + 1];
        scenarioOf = new int[count() > 1 ? source.demands() : 0];
        Arrays.setAll(scenarioOf, demand -> source.scenarioOf(blocks.sourceDemand[demand]));
        for (int demand = 0; demand < source.demands(); demand++) {
            firstDemand[of(demand) + 1]++;
        }
        for (int scenario = 0; scenario < count(); scenario++) {
            firstDemand[scenario + 1] += firstDemand[scenario];
        }
        parts = new double[source.demands() > 0 && source.part(0) < 1 ? source.demands() : 0];
        Arrays.setAll(parts, demand -> source.part(blocks.sourceDemand[demand]));
        stockPerLoad = new double[source.holdsStock() ? source.supplies() : 0];
        Arrays.setAll(
                stockPerLoad,
                supply -> source.centerOf(supply) == OpenSet.NONE ? 0 : 1 / (scale * source.surviving(supply)));
        Measures measures = source.measures();
        stockTerms = new double[measures.count()][holdsStock() ? source.centers() : 0];
        boolean worst = false;
        for (int measure = 0; measure < stockTerms.length; measure++) {
            worst |= measures.kind(measure) == Measure.Kind.WORST;
            for (int center = 0; center < stockTerms[measure].length; center++) {
                stockTerms[measure][center] = source.stockTerm(center, measure);
            }
        }
        hasWorst = worst;
    }

    public int count() {
        return probability.length;
    }

    /** A scenario has the demands from this one up to the next scenario's first. */
    public int firstDemand(int scenario) {
        return firstDemand[scenario];
    }

    public int of(int demand) {
        return scenarioOf.length == 0 ? 0 : scenarioOf[demand];
    }

    public double probability(int scenario) {
        return probability[scenario];
    }

    /** The part of what its site needs that a demand stands for. */
    public double part(int demand) {
        return parts.length == 0 ? 1 : parts[demand];
    }

    /** That of the rarest scenario. */
    public double leastProbability() {
        double least = 1;
        for (double each : probability) {
            least = Math.min(least, each);
        }
        return least;
    }

    public boolean holdsStock() {
        return stockPerLoad.length > 0;
    }

    /** The stock that a supply's center needs for each unit of its load: more where some is destroyed. */
    public double stockPerLoad(int supply) {
        return stockPerLoad[supply];
    }

    /** What a unit of stock at a center adds to a measure. */
    public double stockTerm(int center, int measure) {
        return holdsStock() ? stockTerms[measure][center] : 0;
    }

    /** Whether every measure that is not a greatest is just the sum of its terms on links and centers. */
    public boolean termsAddUp() {
        return !hasWorst && !holdsStock();
    }
}
