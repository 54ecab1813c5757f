package org.cqmohho.internal.siting.sets;

import static org.cqmohho.internal.siting.model.FlatModel.VERTICES;

import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.bound.Relaxation;
import org.cqmohho.internal.siting.model.Blocks;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Solution;
import org.cqmohho.internal.siting.model.Subproblem;
import org.jspecify.annotations.Nullable;

/**
 * Proposes a neighbour of a plan's open set: it closes and opens up to three centers each, around one random demand.
 * Places with several options may also change theirs. Allocates only when constructed.
 */
public final class CenterMoves {
    // How many centers a move closes and opens, each pair as often as it should be drawn.
    private static final byte[] CLOSINGS = {1, 1, 1, 1, 1, 1, 1, 1, 0, 0, 2, 2, 1, 1, 2, 2, 3, 2, 3};
    private static final byte[] OPENINGS = {1, 1, 1, 1, 1, 1, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 2, 3, 3};

    /** How often a further change is made around another demand. */
    private static final double ELSEWHERE = 0.3;

    /** How often the center to open must be one that the guide has opened at least {@link #UNLIKELY} of the time. */
    private static final double GUIDED = 0.7;

    private static final double UNLIKELY = 0.01;
    private static final int FOCUS_TRIES = 3;

    // Among groups: how often a move only changes the options of open places, and how often it changes one more.
    private static final double ONLY_RESIZES = 0.3;
    private static final double ALSO_RESIZES = 0.3;
    private static final int MOST_RESIZES = 6;

    private final Subproblem subproblem;
    private final FlatModel model;
    private final RandomStream random;
    private final float[] prices;

    public CenterMoves(Subproblem subproblem) {
        this.subproblem = subproblem;
        model = subproblem.model();
        random = subproblem.random();
        prices = new float[model.priceCount()];
    }

    /**
     * Writes a neighbour, and returns whether it differs and has an allowed count.
     *
     * @param guide if given, favours the centers that it finds likely
     */
    public boolean propose(Solution plan, @Nullable Relaxation guide, OpenSet open) {
        open.copy(plan.open());
        if (model.groups() == 0 || random.nextDouble() > ONLY_RESIZES) {
            exchange(plan, guide, open);
        }
        if (model.groups() > 0) {
            resize(plan, open);
        }
        subproblem.spend(100 + 3L * model.centers());
        return open.hash() != plan.open().hash() && subproblem.scalarization().allows(open);
    }

    private void exchange(Solution plan, @Nullable Relaxation guide, OpenSet open) {
        int shape = random.nextInt(CLOSINGS.length);
        int closings = CLOSINGS[shape];
        int openings = openings(open, closings, OPENINGS[shape]);
        int focus = focus(plan, guide);
        for (int change = 0; change < Math.max(closings, openings); change++) {
            int demand = change > 0 && random.nextDouble() < ELSEWHERE ? focus(plan, guide) : focus;
            if (change < closings) {
                int own = model.centerOfBlock(plan.block(demand));
                boolean closable = model.isOptional(own) && open.has(own) && random.nextInt(16) > 0;
                toggle(open, closable ? own : near(demand, true, plan.open(), open, guide));
            }
            if (change < openings) {
                toggle(open, near(demand, false, plan.open(), open, guide));
            }
        }
    }

    /**
     * Gives random open places another of their options: if nothing has changed yet, now and then besides, and for a while if
     * the set exceeds a cap or lacks capacity.
     */
    private void resize(Solution plan, OpenSet open) {
        Scalarization scalarization = subproblem.scalarization();
        for (int tries = 0; tries < MOST_RESIZES; tries++) {
            boolean fits = scalarization.allows(open) && open.holdsDemand();
            if (fits && open.hash() != plan.open().hash() && random.nextDouble() > ALSO_RESIZES) {
                return;
            }
            int center = openOption(open);
            if (center == OpenSet.NONE) {
                return;
            }
            int[] options = model.places().options(center);
            int option = options[random.nextInt(options.length - 1)];
            option = option == center ? options[options.length - 1] : option;
            boolean helps = open.holdsDemand()
                    ? scalarization.hasRoom(open, option, center)
                    : model.centerShare(option) > model.centerShare(center);
            if (fits || helps) {
                open.replace(center, option);
            }
        }
    }

    /** A random open center that has another in its group, or none. */
    private int openOption(OpenSet open) {
        int chosen = OpenSet.NONE;
        for (int index = 0, seen = 0; index < model.freeCenters(); index++) {
            int center = model.freeCenter(index);
            if (open.has(center) && model.places().options(center).length > 1 && random.nextInt(++seen) == 0) {
                chosen = center;
            }
        }
        subproblem.spend(50 + model.freeCenters());
        return chosen;
    }

    /** As many as wanted, as far as the allowed count has room for them. */
    private int openings(OpenSet open, int closings, int wanted) {
        Scalarization scalarization = subproblem.scalarization();
        int left = open.count() - closings;
        return Math.max(0, Math.max(scalarization.minOpen() - left, Math.min(scalarization.maxOpen() - left, wanted)));
    }

    /** Prices from which to start on a neighbour: the plan's own, and their mean for centers that it had closed. */
    public float[] startPrices(Solution plan, OpenSet open) {
        boolean usable = subproblem.scalarization().admits(plan);
        System.arraycopy(plan.prices(), 0, prices, 0, prices.length);
        for (int vertex = 0; vertex < model.vertices(); vertex++) {
            float sum = 0;
            int count = 0;
            for (int at = vertex; at < prices.length; at += VERTICES) {
                sum += plan.open().hasSupply(at / VERTICES) ? prices[at] : 0;
                count += plan.open().hasSupply(at / VERTICES) ? 1 : 0;
            }
            for (int at = vertex; at < prices.length; at += VERTICES) {
                if (!usable || (open.hasSupply(at / VERTICES) && !plan.open().hasSupply(at / VERTICES))) {
                    prices[at] = usable ? sum / count : 0;
                }
            }
        }
        subproblem.spend(2L * model.vertices() * model.centers());
        return prices;
    }

    /** A random demand; one that is unserved or whose center is doubtful is likelier. */
    private int focus(Solution plan, @Nullable Relaxation guide) {
        int demand = random.nextInt(model.demands());
        if (!plan.isFeasible() && random.nextInt(2) == 0) {
            for (int step = 0; step < model.demands() && plan.block(demand) != Solution.UNSERVED; step++) {
                demand = (demand + 1) % model.demands();
            }
        } else if (guide != null && plan.isFeasible()) {
            for (int tries = 0;
                    tries < FOCUS_TRIES
                            && random.nextDouble() < guide.likelyOpen(model.centerOfBlock(plan.block(demand)));
                    tries++) {
                demand = random.nextInt(model.demands());
            }
        }
        return demand;
    }

    /** The nearest to a demand of a random sample of the open, or closed, centers that are not yet changed; or -1. */
    private int near(int demand, boolean opened, OpenSet before, OpenSet now, @Nullable Relaxation guide) {
        Blocks blocks = model.blocks();
        int reaching = blocks.end(demand) - blocks.first(demand);
        double draw = random.nextDouble();
        int samples = 2 + (int) (draw * draw * reaching);
        boolean guided = guide != null && !opened && random.nextDouble() < GUIDED;
        int best = -1;
        float least = SitingTiles.UNREACHED;
        for (int sample = 0; sample < samples || (best < 0 && sample < 2 * reaching); sample++) {
            int block = blocks.at(blocks.first(demand) + random.nextInt(reaching));
            int center = model.centerOfBlock(block);
            float cost = subproblem.costs()[SitingTiles.slot(block, demand)];
            if (cost < least
                    && model.isOptional(center)
                    && before.has(center) == opened
                    && now.has(center) == opened
                    && (guide == null || !guided || guide.likelyOpen(center) > UNLIKELY)) {
                least = cost;
                best = center;
            }
        }
        subproblem.spend(40 + 14L * samples);
        if (best < 0 && model.freeCenters() > 0) {
            // Only so can a center that reaches nobody come in, or go, to make up the count.
            int any = model.freeCenter(random.nextInt(model.freeCenters()));
            return before.has(any) == opened && now.has(any) == opened ? any : -1;
        }
        return best;
    }

    private static void toggle(OpenSet open, int center) {
        if (center >= 0 && open.has(center)) {
            open.set(center, false);
        } else if (center >= 0) {
            open.replace(open.rival(center), center);
        }
    }
}
