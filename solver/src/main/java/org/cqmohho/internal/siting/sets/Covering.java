package org.cqmohho.internal.siting.sets;

import static org.cqmohho.internal.siting.model.OpenSet.NONE;

import java.util.Arrays;
import org.cqmohho.internal.siting.model.Blocks;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * Looks for a set within the scalarization's caps that reaches every demand, by weighting local search (Zhang, Lü et al., 2020). A
 * step opens a center for a random demand that is out of reach, and closes what is missed least. Demands that stay out of
 * reach gain weight, which drives the search out of each local optimum.
 *
 * <p>The {@link NeededRows} of a capped coverage count as demands. It may span many turns. Allocates only when constructed.
 */
public final class Covering {
    /** One unit of weight, as a penalty: above every link's cost, and a power of two, so that sums are exact. */
    private static final float UNIT = 0x1p64f;

    private static final float HEAVIEST = UNIT * 0x1p23f;

    /** The most centers that one step values. */
    private static final int CANDIDATES = 40;

    private final FlatModel model;
    private final OpenSet current;
    private final float[] weights;
    private final NeededRows rows;
    private final int[] centersOfRow;

    /** The step at which each center last opened or closed. Ties go to the one that has rested longest. */
    private final int[] changedAt;

    private int step;
    private int opening;
    private int closing;
    private double leastChange;

    public Covering(FlatModel model) {
        this.model = model;
        current = new OpenSet(model);
        weights = new float[model.demands()];
        rows = new NeededRows(model);
        centersOfRow = new int[model.costs().hasCoverage() ? model.centers() : 0];
        changedAt = new int[model.centers()];
    }

    public void reset() {
        step = 0;
    }

    /** Goes on for about this much work, or starts from {@code start}. Returns whether {@link #set} now reaches all. */
    public boolean advance(Subproblem subproblem, NearestTwo links, OpenSet start, long work) {
        if (step == 0) {
            current.copy(start);
            Arrays.fill(weights, UNIT);
            Arrays.fill(changedAt, -2);
        }
        System.arraycopy(weights, 0, links.penalties(), 0, weights.length);
        rows.lendTo(links, subproblem.scalarization(), step == 0 ? UNIT : 0);
        links.load(current, false);
        shrink(subproblem, links, NONE);
        long end = subproblem.work() + work;
        while (unmet(links) > 0 && subproblem.work() < end && !subproblem.isHalted()) {
            step = step % (Integer.MAX_VALUE - 1) + 1;
            takeStep(subproblem, links);
        }
        current.copy(links.set());
        System.arraycopy(links.penalties(), 0, weights, 0, weights.length);
        rows.takeBack();
        boolean found = unmet(links) == 0;
        step = found ? 0 : step;
        return found;
    }

    public OpenSet set() {
        return current;
    }

    private int unmet(NearestTwo links) {
        return links.unreached().size() + rows.lackingRows();
    }

    private void takeStep(Subproblem subproblem, NearestTwo links) {
        IndexedSet unreached = links.unreached();
        int drawn = subproblem.random().nextInt(unmet(links));
        opening = NONE;
        closing = NONE;
        leastChange = Double.POSITIVE_INFINITY;
        if (drawn < unreached.size()) {
            chooseFor(subproblem, links, unreached.get(drawn));
        } else {
            chooseForRow(subproblem, links, rows.centersOf(drawn - unreached.size(), centersOfRow));
        }
        if (opening != NONE) {
            links.open(opening);
            changedAt[opening] = step;
            if (closing != NONE) {
                close(links, closing);
            }
            shrink(subproblem, links, opening);
        }
        for (int index = 0; index < unreached.size(); index++) {
            int demand = unreached.get(index);
            links.penalise(demand, Math.min(HEAVIEST, links.penalties()[demand] + UNIT));
        }
        rows.raiseWeights(UNIT);
        subproblem.spend(40 + 4L * unreached.size() + 12L * rows.lackingRows());
    }

    private void chooseFor(Subproblem subproblem, NearestTwo links, int demand) {
        Blocks blocks = model.blocks();
        int count = blocks.end(demand) - blocks.first(demand);
        int offset = subproblem.random().nextInt(count);
        int leastMissed = leastMissed(subproblem, links, NONE);
        for (int seen = 0, valued = 0; seen < count && valued < CANDIDATES; seen++) {
            int block =
                    blocks.at(blocks.first(demand) + (offset + seen < count ? offset + seen : offset + seen - count));
            if (links.reaches(block, demand) && isRested(model.centerOfBlock(block))) {
                value(subproblem.scalarization(), links, model.centerOfBlock(block), leastMissed);
                valued++;
            }
            subproblem.spend(3);
        }
    }

    private void chooseForRow(Subproblem subproblem, NearestTwo links, int count) {
        int offset = subproblem.random().nextInt(count);
        int leastMissed = leastMissed(subproblem, links, NONE);
        for (int seen = 0, valued = 0; seen < count && valued < CANDIDATES; seen++) {
            int center = centersOfRow[(offset + seen) % count];
            if (!links.set().has(center) && isRested(center)) {
                value(subproblem.scalarization(), links, center, leastMissed);
                valued++;
            }
        }
        subproblem.spend(4L * count);
    }

    /** Where only the count is capped it values swaps. Under a budget it values the gain for the money, and leaves the closing. */
    private void value(Scalarization scalarization, NearestTwo links, int center, int leastMissed) {
        double gain = links.gain(center) + rows.gain(center, links.closable());
        boolean budgeted = hasBudget(scalarization) && links.set().count() < scalarization.maxOpen();
        int rival = links.set().rival(center);
        if (rival != NONE) {
            double change = lossBeside(links, rival) - gain;
            if (change < 0 && !model.isRequired(rival)) {
                note(budgeted ? change / expense(scalarization, center) : change, center, rival);
            }
        } else if (budgeted) {
            note(-gain / expense(scalarization, center), center, NONE);
        } else if (scalarization.hasRoom(links.set(), center, NONE)) {
            note(-gain, center, NONE);
        } else {
            // Rows do not say whose loss they relieve.
            int others = centersOfRow.length > 0 ? links.closable().size() : links.relievedCount();
            for (int index = -1; index < others; index++) {
                int other = index < 0
                        ? leastMissed
                        : centersOfRow.length > 0 ? links.closable().get(index) : links.relieved(index);
                if (other != NONE && !model.isRequired(other) && (index < 0 || isRested(other))) {
                    note(lossBeside(links, other) - gain, center, other);
                }
            }
        }
    }

    private boolean hasBudget(Scalarization scalarization) {
        for (int index = 0; index < scalarization.sumCaps(); index++) {
            if (!model.costs().isCoverage(scalarization.cappedSum(index))) {
                return true;
            }
        }
        return false;
    }

    private double lossBeside(NearestTwo links, int center) {
        return links.lossBeside(center) + rows.lossBeside(center);
    }

    private void note(double change, int center, int other) {
        if (change < leastChange || (change == leastChange && age(center, other) > age(opening, closing))) {
            leastChange = change;
            opening = center;
            closing = other;
        }
    }

    private long age(int center, int other) {
        return -(long) changedAt[center] - (other == NONE ? 0 : changedAt[other]);
    }

    private boolean isRested(int center) {
        return changedAt[center] < step - 1;
    }

    /** Closes centers until the set is within the caps. */
    private void shrink(Subproblem subproblem, NearestTwo links, int spared) {
        Scalarization scalarization = subproblem.scalarization();
        while (!scalarization.hasRoom(links.set(), NONE, NONE)
                && links.closable().size() > 0) {
            int center = leastMissed(subproblem, links, spared);
            close(links, center == NONE ? spared : center);
        }
    }

    private void close(NearestTwo links, int center) {
        links.close(center);
        changedAt[center] = step;
    }

    /** The open center that loses least weight for its expense, one that has rested if there is any; or none. */
    private int leastMissed(Subproblem subproblem, NearestTwo links, int spared) {
        int best = NONE;
        double least = Double.POSITIVE_INFINITY;
        for (int index = 0; index < links.closable().size(); index++) {
            int center = links.closable().get(index);
            double missed = isRested(center)
                    ? (links.loss(center) + rows.loss(center)) / expense(subproblem.scalarization(), center)
                    : Double.MAX_VALUE;
            if (center != spared && (missed < least || (missed == least && changedAt[center] < changedAt[best]))) {
                least = missed;
                best = center;
            }
        }
        subproblem.spend(4L * links.closable().size());
        return best;
    }

    /** The part of the capped sums that a center takes; 1 where there are none. */
    private double expense(Scalarization scalarization, int center) {
        double expense = scalarization.sumCaps() == 0 ? 1 : 1e-9;
        for (int index = 0; index < scalarization.sumCaps(); index++) {
            int measure = scalarization.cappedSum(index);
            expense += model.costs().centerTerm(center, measure) / Math.max(scalarization.cap(measure), 1e-30);
        }
        return expense;
    }
}
