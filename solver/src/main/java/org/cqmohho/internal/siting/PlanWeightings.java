package org.cqmohho.internal.siting;

import java.util.Arrays;
import org.cqmohho.internal.siting.front.PlanArchive;
import org.cqmohho.internal.siting.front.WeightLattice;
import org.cqmohho.internal.siting.model.Measures;
import org.cqmohho.internal.siting.model.Solution;

/**
 * Finds for each of some plans the weighting of the goals at which it comes nearest to being the best of them. Allocates
 * only when constructed.
 */
final class PlanWeightings {
    private static final int WEIGHTINGS = 91;

    private final Measures measures;
    private final double[][] lattice;
    private final double[] ranges;
    private final int[] favourite;
    private final double[] regret;

    PlanWeightings(Measures measures, int mostPlans) {
        this.measures = measures;
        lattice = WeightLattice.of(measures.goals(), WEIGHTINGS);
        ranges = new double[measures.count()];
        favourite = new int[mostPlans];
        regret = new double[mostPlans];
    }

    /** Turns to the first {@code count} of these plans, which are scored. */
    void choose(Solution[] plans, int count) {
        measureRanges(plans, count);
        Arrays.fill(regret, Double.POSITIVE_INFINITY);
        for (int weighting = 0; weighting < lattice.length; weighting++) {
            double least = Double.POSITIVE_INFINITY;
            for (int plan = 0; plan < count; plan++) {
                least = Math.min(least, value(plans[plan], weighting));
            }
            for (int plan = 0; plan < count; plan++) {
                if (value(plans[plan], weighting) - least < regret[plan]) {
                    regret[plan] = value(plans[plan], weighting) - least;
                    favourite[plan] = weighting;
                }
            }
        }
    }

    private void measureRanges(Solution[] plans, int count) {
        for (int measure = 0; measure < ranges.length; measure++) {
            double least = Double.POSITIVE_INFINITY;
            double most = 0;
            for (int plan = 0; plan < count; plan++) {
                least = Math.min(least, plans[plan].value(measure));
                most = Math.max(most, plans[plan].value(measure));
            }
            ranges[measure] = PlanArchive.range(least, most);
        }
    }

    private double value(Solution plan, int weighting) {
        double value = 0;
        for (int goal = 0; goal < measures.goals(); goal++) {
            value += lattice[weighting][goal] * plan.value(goal) / ranges[goal];
        }
        return value;
    }

    /** Puts first the plan that comes nearer to being the best. */
    int compare(int first, int second) {
        int byRegret = Double.compare(regret[first], regret[second]);
        return byRegret != 0 ? byRegret : favourite[first] - favourite[second];
    }

    /** Writes a plan's weighting as each measure's share. A greatest distance or time has none, so the distance stands in. */
    void share(int plan, double[] shares) {
        Arrays.fill(shares, 0);
        for (int goal = 0; goal < measures.goals(); goal++) {
            shares[measures.isSum(goal) ? goal : measures.distance()] += lattice[favourite[plan]][goal];
        }
    }

    /** The plans' extent in each measure. The array is this object's own. */
    double[] ranges() {
        return ranges;
    }
}
