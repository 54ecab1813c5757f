package org.cqmohho.internal.siting.bound;

import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Measures;

/**
 * Shortage is at least demand less capacity. This pools the most capacity that the limits let open, and gives it to the
 * demands whose shortage would add most for their quantity.
 */
public final class ShortageBound {
    private ShortageBound() {}

    /** Returns a value of a measure that no feasible plan undercuts. Allocates in proportion to the demands. */
    public static double of(FlatModel model, int measure) {
        double bound = 0;
        for (int vertex = 0; vertex < model.vertices() && model.costs().isLinkSum(measure); vertex++) {
            bound = Math.max(bound, atVertex(model, measure, vertex));
        }
        return model.costs().isWhole(measure) ? Math.ceil(bound) : bound;
    }

    private static double atVertex(FlatModel model, int measure, int vertex) {
        Knapsack served = new Knapsack(model.demands());
        double all = 0;
        for (int demand = 0; demand < model.demands(); demand++) {
            int shortage = model.shortageSlot(demand);
            if (shortage >= 0) {
                served.add(demand, model.costs().exact(shortage, measure), model.quantity(demand, vertex));
                all += model.costs().exact(shortage, measure);
            }
        }
        return all == 0 ? 0 : all * (1 - RelaxedProblem.ROUNDING) - served.solve(mostCapacity(model, vertex), 0);
    }

    /** The least, over the count and each limited sum, of the capacity that this one alone allows. */
    private static double mostCapacity(FlatModel model, int vertex) {
        Measures measures = model.measures();
        Knapsack opened = new Knapsack(model.centers());
        double least = Double.POSITIVE_INFINITY;
        for (int measure = 0; measure < measures.count(); measure++) {
            double left = measure == measures.centers() ? model.maxOpen() : measures.limit(measure);
            double required = 0;
            for (int center = 0; center < model.centers(); center++) {
                required += model.isRequired(center) ? model.centerCapacity(center, vertex) : 0;
                left -= model.isRequired(center) ? model.costs().centerTerm(center, measure) : 0;
            }
            opened.clear();
            for (int index = 0; index < model.freeCenters(); index++) {
                int center = model.freeCenter(index);
                if (measure != measures.centers() || isLargestOption(model, center, vertex)) {
                    opened.add(
                            center,
                            model.centerCapacity(center, vertex),
                            model.costs().centerTerm(center, measure));
                }
            }
            if (left < Double.POSITIVE_INFINITY) {
                least = Math.min(least, required + opened.solve(Math.max(0, left), 0));
            }
        }
        return least * (1 + RelaxedProblem.ROUNDING);
    }

    private static boolean isLargestOption(FlatModel model, int center, int vertex) {
        int largest = center;
        for (int option : model.places().options(center)) {
            double more = model.centerCapacity(option, vertex) - model.centerCapacity(largest, vertex);
            largest = more > 0 || (more == 0 && option < largest) ? option : largest;
        }
        return largest == center;
    }
}
