package org.cqmohho.internal.siting.sets;

import static org.cqmohho.internal.siting.model.OpenSet.NONE;

import java.util.Arrays;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * The moves where centers are {@link Places#areCoupled coupled}. Opening a center closes its group's open one, and each
 * coverage counts beside the links.
 *
 * <p>Under a budget, moving one vehicle takes two such moves: one place grows, and another shrinks. So a set may exceed any
 * cap but the count, or lack capacity, at a penalty that rises while it does and falls while it does not. The search then
 * swings about the caps, and strings such moves together by itself. Allocates only when constructed.
 */
final class PenalisedSwaps extends Swaps {
    // The factors on a penalty after a sweep that ends above its cap or within it, and where a descent is stuck above.
    private static final double RISE = 1.2;
    private static final double FALL = 0.9;
    private static final double DESCENT_RISE = 3;

    /** A penalty stays within this factor of what a unit of its sum is worth to the set. */
    private static final double RANGE = 1000;

    /** One sum that has to stay within a limit: a measure, or the capacity at a vertex, negated. */
    private static final class Cap {
        /** Its place among the {@link Scalarization#penalties}. */
        int number;

        /** Its place among the coverages, or -1. */
        int coverage;

        double limit;
        double total;
        double usualPenalty;
        double penalty;
    }

    private final CoverageGains[] coverages;
    private final double[] gains;
    private final Cap[] caps;
    private final int measures;
    private int capCount;

    PenalisedSwaps(Subproblem subproblem, NearestTwo links) {
        super(subproblem, links);
        coverages = links.coverages();
        gains = new double[coverages.length];
        measures = model.measures().count();
        caps = new Cap[measures + FlatModel.VERTICES];
        Arrays.setAll(caps, index -> new Cap());
    }

    @Override
    void load(OpenSet start) {
        double atStake = 0;
        for (CoverageGains rows : coverages) {
            rows.follow(subproblem.scalarization().minds(rows.measure) ? rows.coverage.loss() : null);
            for (int row = 0; row < rows.weights.length; row++) {
                rows.weights[row] = rows.coverage.weight(row);
            }
            atStake += weight(rows) * rows.coverage.totalWeight();
        }
        loadLinks(start, atStake);
        listCaps();
        while (closeSurplus()) {
            settle();
        }
    }

    private double weight(CoverageGains rows) {
        return subproblem.scalarization().perUnit(rows.measure);
    }

    private void listCaps() {
        Scalarization scalarization = subproblem.scalarization();
        capCount = 0;
        for (int index = 0; index < scalarization.sumCaps(); index++) {
            int measure = scalarization.cappedSum(index);
            if (model.costs().isOnCenters(measure)) {
                addCap(measure, -1, scalarization.cap(measure) - model.costs().cheapestLinks(measure));
            }
        }
        for (int index = 0; index < coverages.length; index++) {
            if (scalarization.isCapped(coverages[index].measure)) {
                double drift = Scalarization.ROUNDING * coverages[index].coverage.totalWeight();
                addCap(coverages[index].measure, index, scalarization.cap(coverages[index].measure) + drift);
            }
        }
        for (int vertex = 0; vertex < model.vertices() && model.quantityToHold(vertex) > 0; vertex++) {
            addCap(measures + vertex, -1, -model.quantityToHold(vertex) / FlatModel.TOLERANCE_FACTOR);
        }
        settle();
    }

    private void addCap(int number, int coverage, double limit) {
        Cap cap = caps[capCount++];
        cap.number = number;
        cap.coverage = coverage;
        cap.limit = limit;
        double worth = 0;
        double amount = 0;
        for (int index = 0; index < links.closable().size(); index++) {
            int center = links.closable().get(index);
            worth += Math.max(fixedCosts[center], gross(center));
            amount += Math.abs(coverage < 0 ? term(cap, center) : coverages[coverage].loss(center));
        }
        double unit = number < measures ? 1 / model.costs().scale(number) : 1;
        cap.usualPenalty = (worth + 1e-9 * subproblem.scalarization().span()) / (amount > 0 ? amount : unit);
        double known = subproblem.scalarization().penalties()[number];
        cap.penalty = known > 0 ? known : cap.usualPenalty;
    }

    private double term(Cap cap, int center) {
        if (center == NONE) {
            return 0;
        }
        return cap.number < measures
                ? model.costs().centerTerm(center, cap.number)
                : -model.centerCapacity(center, cap.number - measures);
    }

    @Override
    boolean makesRoom(int option, int center) {
        for (int index = 0; index < capCount; index++) {
            if (caps[index].coverage < 0 && term(caps[index], option) < term(caps[index], center)) {
                return true;
            }
        }
        return false;
    }

    /** Closes the center that is missed least, of a set with too many or of a group with two. Returns whether there was one. */
    private boolean closeSurplus() {
        boolean tooMany = links.set().count() > subproblem.scalarization().maxOpen();
        int chosen = NONE;
        for (int index = 0; index < links.closable().size(); index++) {
            int center = links.closable().get(index);
            if ((tooMany || links.set().rival(center) != NONE)
                    && (chosen == NONE || ofClosing(center) < ofClosing(chosen))) {
                chosen = center;
            }
        }
        if (chosen != NONE) {
            close(chosen);
        }
        return chosen != NONE;
    }

    @Override
    void settle() {
        for (int index = 0; index < capCount; index++) {
            Cap cap = caps[index];
            if (cap.coverage >= 0) {
                cap.total = coverages[cap.coverage].total();
            } else {
                cap.total = cap.number < measures
                        ? links.set().total(cap.number)
                        : -links.set().capacity(cap.number - measures);
            }
        }
    }

    @Override
    double ofClosing(int center) {
        double change = links.loss(center) - fixedCosts[center];
        for (CoverageGains rows : coverages) {
            change += weight(rows) * rows.loss(center);
        }
        for (int index = 0; index < capCount; index++) {
            Cap cap = caps[index];
            change += ofGrowth(cap, cap.coverage < 0 ? -term(cap, center) : coverages[cap.coverage].loss(center));
        }
        return change;
    }

    private static double ofGrowth(Cap cap, double growth) {
        double excess = cap.total - cap.limit;
        double after = excess + growth;
        return cap.penalty * ((after > 0 ? after : 0) - (excess > 0 ? excess : 0));
    }

    @Override
    double ofOpening(int opening) {
        double opened = fixedCosts[opening] - links.gain(opening);
        for (int index = 0; index < coverages.length; index++) {
            gains[index] = coverages[index].gain(opening, links.closable());
            opened -= weight(coverages[index]) * gains[index];
        }
        closing = links.set().rival(opening);
        if (closing != NONE) {
            return opened + beside(opening, closing);
        }
        boolean hasRoom = links.set().count() < subproblem.scalarization().maxOpen();
        double least = hasRoom ? beside(opening, NONE) : Double.POSITIVE_INFINITY;
        for (int index = 0; index < links.closable().size(); index++) {
            double change = beside(opening, links.closable().get(index));
            if (change < least) {
                least = change;
                closing = links.closable().get(index);
            }
        }
        subproblem.spend((4L + 4L * capCount) * links.closable().size());
        return opened + least;
    }

    /** What closing a center, or none, and the caps add to the opening that was last valued. */
    private double beside(int opening, int closed) {
        double change = closed == NONE ? 0 : links.lossBeside(closed) - fixedCosts[closed];
        for (CoverageGains rows : coverages) {
            change += closed == NONE ? 0 : weight(rows) * rows.lossBeside(closed);
        }
        for (int index = 0; index < capCount; index++) {
            Cap cap = caps[index];
            double growth = cap.coverage < 0
                    ? term(cap, opening) - term(cap, closed)
                    : (closed == NONE ? 0 : coverages[cap.coverage].lossBeside(closed)) - gains[cap.coverage];
            change += ofGrowth(cap, growth);
        }
        return change;
    }

    @Override
    boolean isAllowed() {
        for (int index = 0; index < capCount; index++) {
            if (caps[index].total > caps[index].limit) {
                return false;
            }
        }
        return super.isAllowed();
    }

    @Override
    boolean adaptPenalties(boolean descending) {
        boolean rose = false;
        for (int index = 0; index < capCount; index++) {
            Cap cap = caps[index];
            boolean above = cap.total > cap.limit;
            double factor = descending ? (above ? DESCENT_RISE : 1) : above ? RISE : FALL;
            double penalty =
                    Math.max(cap.usualPenalty / RANGE, Math.min(cap.usualPenalty * RANGE, factor * cap.penalty));
            rose |= above && penalty > cap.penalty;
            cap.penalty = penalty;
            if (!descending) {
                subproblem.scalarization().penalties()[cap.number] = penalty;
            }
        }
        return rose;
    }

    @Override
    double value() {
        double value = super.value();
        for (CoverageGains rows : coverages) {
            value += weight(rows) * rows.total();
        }
        return value;
    }

    private double gross(int center) {
        double gross = super.worth(center);
        for (CoverageGains rows : coverages) {
            gross += weight(rows) * rows.loss(center);
        }
        return gross;
    }

    @Override
    double worth(int center) {
        double worth = gross(center);
        for (int index = 0; index < capCount; index++) {
            worth += caps[index].coverage < 0 ? 0 : caps[index].penalty * coverages[caps[index].coverage].loss(center);
        }
        return worth;
    }
}
