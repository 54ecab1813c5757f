package org.cqmohho.siting;

import static org.cqmohho.siting.Checks.plain;

import java.util.List;
import org.cqmohho.fuzzy.Fuzzy;

/**
 * The crisp constraints that stand for "a fuzzy load fits a fuzzy capacity": a row for each vertex. Under the worst case
 * and under a credibility all three are the same. Immutable.
 */
final class CapacityRows {
    static final int COUNT = 3;

    private static final List<String> VERTICES = List.of("low", "likely", "high");

    private final boolean byVertex;
    private final boolean byCredibility;

    /** How far demand is taken from likely towards high, and capacity from likely towards low; from 0 to 1. */
    private final double caution;

    CapacityRows(CapacityRule rule, Question question) {
        byCredibility = question.credibility().isPresent();
        byVertex = rule == CapacityRule.VERTEX && !byCredibility;
        caution = 2 * question.credibility().orElse(1) - 1;
    }

    double demand(Fuzzy demand, int row) {
        return byVertex ? at(demand, row) : (1 - caution) * demand.likely() + caution * demand.high();
    }

    double capacity(Fuzzy capacity, int row) {
        return byVertex ? at(capacity, row) : (1 - caution) * capacity.likely() + caution * capacity.low();
    }

    /** By how much the load overflows in its worst row, or 0 if it fits. */
    double overflow(Fuzzy load, Fuzzy capacity) {
        double worst = 0;
        for (int row = 0; row < COUNT; row++) {
            double used = demand(load, row);
            double room = capacity(capacity, row);
            if (used > room * (1 + CapacityRule.TOLERANCE)) {
                worst = Math.max(worst, used - room);
            }
        }
        return worst;
    }

    /** Load over capacity in the worst row, or 0 without a capacity. */
    double fullness(Fuzzy load, Center center) {
        Fuzzy capacity = center.capacity().orElse(null);
        double worst = 0;
        for (int row = 0; capacity != null && row < COUNT; row++) {
            worst = demand(load, row) == 0 ? worst : Math.max(worst, demand(load, row) / capacity(capacity, row));
        }
        return worst;
    }

    /** The part of a further demand that a center with this load has room for, from 0 to 1. */
    double fitting(Fuzzy further, Fuzzy load, Center center) {
        Fuzzy capacity = center.capacity().orElse(null);
        if (capacity == null || overflow(load.plus(further), capacity) == 0) {
            return 1;
        }
        double part = 1;
        for (int row = 0; row < COUNT; row++) {
            if (demand(further, row) > 0) {
                part = Math.min(part, (capacity(capacity, row) - demand(load, row)) / demand(further, row));
            }
        }
        return part > CapacityRule.TOLERANCE ? part : 0;
    }

    /** What a message calls a row's demand. */
    String demandName(int row) {
        return byCredibility ? "demand" : VERTICES.get(row) + " demand";
    }

    /** What a message adds where the rule is not the paper's. */
    String note() {
        if (byCredibility) {
            return " (at credibility " + plain((caution + 1) / 2) + ")";
        }
        return byVertex ? "" : " (high demand must fit low capacity)";
    }

    private static double at(Fuzzy number, int vertex) {
        return vertex == 0 ? number.low() : vertex == 1 ? number.likely() : number.high();
    }
}
