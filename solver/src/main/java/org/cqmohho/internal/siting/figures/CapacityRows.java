package org.cqmohho.internal.siting.figures;

import static org.cqmohho.internal.siting.figures.Checks.plain;
import static org.cqmohho.internal.siting.model.FlatModel.VERTICES;

import java.util.List;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.CapacityRule;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.SitingCase;

/**
 * The crisp constraints that stand for "a fuzzy load fits a fuzzy capacity": a row for each vertex. Under the worst case
 * and under a credibility all three are the same, and where a question holds stock they are the crisp values. Immutable.
 */
public final class CapacityRows {
    public static final int COUNT = 3;

    /** The relative overflow that rounding may cause, and that still counts as fitting. */
    public static final double TOLERANCE = 1e-9;

    private static final List<String> VERTICES = List.of("low", "likely", "high");

    private final boolean byVertex;
    private final boolean byCredibility;

    /** How far demand is taken from likely towards high, and capacity from likely towards low; from 0 to 1. */
    private final double caution;

    /** How often a crisp value counts the likely one; negative unless the rows are crisp. */
    private final int gmirK;

    public CapacityRows(CapacityRule rule, Question question) {
        this(rule, question, -1);
    }

    private CapacityRows(CapacityRule rule, Question question, int gmirK) {
        this.gmirK = gmirK;
        byCredibility = question.credibility().isPresent() && !isCrisp();
        byVertex = rule == CapacityRule.VERTEX && !byCredibility && !isCrisp();
        caution = 2 * question.credibility().orElse(1) - 1;
    }

    public static CapacityRows of(SitingCase sitingCase) {
        Question question = sitingCase.question();
        return new CapacityRows(
                sitingCase.settings().capacityRule(),
                question,
                question.holdsStock() ? sitingCase.settings().gmirK() : -1);
    }

    private boolean isCrisp() {
        return gmirK >= 0;
    }

    public double demand(Fuzzy demand, int row) {
        return inRow(demand, row, demand.high());
    }

    public double capacity(Fuzzy capacity, int row) {
        return inRow(capacity, row, capacity.low());
    }

    private double inRow(Fuzzy number, int row, double atWorst) {
        if (isCrisp()) {
            return number.crisp(gmirK);
        }
        return byVertex ? at(number, row) : (1 - caution) * number.likely() + caution * atWorst;
    }

    /** By how much the load overflows in its worst row, or 0 if it fits. */
    public double overflow(Fuzzy load, Fuzzy capacity) {
        double worst = 0;
        for (int row = 0; row < COUNT; row++) {
            double used = demand(load, row);
            double room = capacity(capacity, row);
            if (used > room * (1 + TOLERANCE)) {
                worst = Math.max(worst, used - room);
            }
        }
        return worst;
    }

    /** Load over capacity in the worst row, or 0 without a capacity. */
    public double fullness(Fuzzy load, Center center) {
        Fuzzy capacity = center.capacity().orElse(null);
        double worst = 0;
        for (int row = 0; capacity != null && row < COUNT; row++) {
            worst = demand(load, row) == 0 ? worst : Math.max(worst, demand(load, row) / capacity(capacity, row));
        }
        return worst;
    }

    /** What a center with this load has left in a row; infinite without a capacity. */
    public double room(Center center, Fuzzy load, int row) {
        Fuzzy capacity = center.capacity().orElse(null);
        return capacity == null ? Double.POSITIVE_INFINITY : Math.max(0, capacity(capacity, row) - demand(load, row));
    }

    /** What a message calls a row's demand. */
    public String demandName(int row) {
        return byCredibility || isCrisp() ? "demand" : VERTICES.get(row) + " demand";
    }

    /** What a message adds where the rule is not the paper's. */
    public String note() {
        if (byCredibility) {
            return " (at credibility " + plain((caution + 1) / 2) + ")";
        }
        return byVertex || isCrisp() ? "" : " (high demand must fit low capacity)";
    }

    private static double at(Fuzzy number, int vertex) {
        return vertex == 0 ? number.low() : vertex == 1 ? number.likely() : number.high();
    }
}
