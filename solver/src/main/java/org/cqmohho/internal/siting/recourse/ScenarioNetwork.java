package org.cqmohho.internal.siting.recourse;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.Blocks;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.LinkCosts;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Scenarios;

/**
 * One scenario's demands and links, copied out of the flat model. Its sources are the centers, under their own numbers,
 * and after them the shortage. Demands are numbered from 0. Allocates only when constructed.
 */
final class ScenarioNetwork {
    private final FlatModel model;
    private final Outcomes outcomes;
    private final int[] greatests;

    /** A flow has one capacity for each source. Where quantities are fuzzy, keeping only the tightest is a relaxation. */
    final int vertex;

    final int shortage;

    /** A demand has the links from its start up to the next demand's. */
    final int[] start;

    final int[] source;
    final int[] slot;
    final double[][] terms;
    final double[] quantity;

    /** Each center's supply in this scenario, where it has a link. */
    final int[] supply;

    int firstDemand;
    int demands;

    ScenarioNetwork(FlatModel model, Outcomes outcomes) {
        this.model = model;
        this.outcomes = outcomes;
        greatests = IntStream.range(0, model.measures().goals())
                .filter(goal -> !model.measures().isSum(goal) && model.costs().isOnLinks(goal))
                .toArray();
        double[] capacities = new double[FlatModel.VERTICES];
        Arrays.setAll(
                capacities,
                at -> IntStream.range(0, model.centerSupplies())
                        .mapToDouble(each -> model.capacity(each, at))
                        .sum());
        vertex = model.tightestVertex(capacities);
        shortage = model.centers();
        Scenarios scenarios = model.scenarios();
        int mostDemands = 0;
        int mostLinks = 0;
        for (int scenario = 0; scenario < scenarios.count(); scenario++) {
            int from = scenarios.firstDemand(scenario);
            int to = scenarios.firstDemand(scenario + 1);
            int links = 0;
            for (int demand = from; demand < to; demand++) {
                links += Math.min(
                        shortage + 1,
                        model.blocks().end(demand) - model.blocks().first(demand));
            }
            mostDemands = Math.max(mostDemands, to - from);
            mostLinks = Math.max(mostLinks, links);
        }
        start = new int[mostDemands + 1];
        quantity = new double[mostDemands];
        source = new int[mostLinks];
        slot = new int[mostLinks];
        terms = new double[outcomes.count()][mostLinks];
        supply = new int[shortage];
    }

    /**
     * Takes the links that the scalarization's caps allow, and returns the work. Cuts need those of closed centers too, and
     * plans need every outcome.
     */
    long load(int scenario, FirstStage stage, Scalarization scalarization, boolean forCuts) {
        Blocks blocks = model.blocks();
        LinkCosts costs = model.costs();
        firstDemand = model.scenarios().firstDemand(scenario);
        demands = model.scenarios().firstDemand(scenario + 1) - firstDemand;
        Arrays.fill(supply, -1);
        int count = 0;
        long looked = 0;
        for (int local = 0; local < demands; local++) {
            int demand = firstDemand + local;
            quantity[local] = model.quantity(demand, vertex);
            looked += blocks.end(demand) - blocks.first(demand);
            for (int index = blocks.first(demand); index < blocks.end(demand); index++) {
                int block = blocks.at(index);
                int center = model.centerOfBlock(block);
                int at = SitingTiles.slot(block, demand);
                boolean wanted = forCuts || center == OpenSet.NONE || stage.open(center) > 0;
                if (wanted && costs.exists(at) && isAllowed(at, scalarization)) {
                    source[count] = center == OpenSet.NONE ? shortage : center;
                    slot[count++] = at;
                    if (center != OpenSet.NONE) {
                        supply[center] = blocks.supply(block);
                    }
                }
            }
            start[local + 1] = count;
        }
        int wanted = forCuts ? outcomes.tracked() : outcomes.count();
        for (int outcome = 0; outcome < wanted; outcome++) {
            readTerms(scenario, outcome, count);
        }
        return 4 * looked + 3L * wanted * count + shortage;
    }

    private boolean isAllowed(int at, Scalarization scalarization) {
        for (int measure : greatests) {
            if (model.costs().exact(at, measure) > scalarization.cap(measure)) {
                return false;
            }
        }
        return true;
    }

    private void readTerms(int scenario, int outcome, int count) {
        double weight = outcomes.isWorst(outcome) ? model.scenarios().probability(scenario) : 1;
        double factor = 1 / (weight * outcomes.unit(outcome));
        int measure = outcomes.measure(outcome);
        double[] own = terms[outcome];
        for (int link = 0; link < count; link++) {
            own[link] = factor * model.costs().exact(slot[link], measure);
        }
    }

    int links() {
        return start[demands];
    }

    /** What a center with a link can send when fully open and stocked. The tolerance is left for rounding. */
    double capacity(int center) {
        return model.capacity(supply[center], vertex) / FlatModel.TOLERANCE_FACTOR;
    }

    /** What it can send for each unit of stock; infinite where the model holds none. */
    double loadPerStock(int center) {
        return model.scenarios().holdsStock()
                ? 1 / model.scenarios().stockPerLoad(supply[center])
                : Double.POSITIVE_INFINITY;
    }

    /** What a source can send. */
    double room(int from, FirstStage stage) {
        if (from == shortage) {
            return Double.POSITIVE_INFINITY;
        }
        double room = supply[from] < 0 ? 0 : capacity(from) * stage.open(from);
        return room > 0 && model.scenarios().holdsStock()
                ? Math.min(room, stage.stock(from) * loadPerStock(from))
                : room;
    }
}
