package org.cqmohho.internal.siting.sets;

import static org.cqmohho.internal.siting.model.Network.VERTICES;

import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.bound.Relaxation;
import org.cqmohho.internal.siting.model.Blocks;
import org.cqmohho.internal.siting.model.Network;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Solution;
import org.cqmohho.internal.siting.model.Subproblem;
import org.jspecify.annotations.Nullable;

/**
 * Proposes a neighbour of a plan's open set: it closes and opens up to three centers each, around one random site.
 * Allocates only when constructed.
 */
public final class CenterMoves {
    // How many centers a move closes and opens, each pair as often as it should be drawn.
    private static final byte[] CLOSINGS = {1, 1, 1, 1, 1, 1, 1, 1, 0, 0, 2, 2, 1, 1, 2, 2, 3, 2, 3};
    private static final byte[] OPENINGS = {1, 1, 1, 1, 1, 1, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 2, 3, 3};

    /** How often a further change is made around another site. */
    private static final double ELSEWHERE = 0.3;

    /** How often the center to open must be one that the guide has opened at least {@link #UNLIKELY} of the time. */
    private static final double GUIDED = 0.7;

    private static final double UNLIKELY = 0.01;
    private static final int FOCUS_TRIES = 3;

    private final Subproblem subproblem;
    private final Network network;
    private final RandomStream random;
    private final float[] prices;

    public CenterMoves(Subproblem subproblem) {
        this.subproblem = subproblem;
        network = subproblem.network();
        random = subproblem.random();
        prices = new float[network.hasCapacities() ? VERTICES * network.centers() : 0];
    }

    /**
     * Writes a neighbour, and returns whether it differs and has an allowed count.
     *
     * @param guide if given, favours the centers that it finds likely
     */
    public boolean propose(Solution plan, @Nullable Relaxation guide, OpenSet open) {
        open.copy(plan.open());
        int shape = random.nextInt(CLOSINGS.length);
        int closings = CLOSINGS[shape];
        int openings = openings(open, closings, OPENINGS[shape]);
        int focus = focus(plan, guide);
        for (int change = 0; change < Math.max(closings, openings); change++) {
            int site = change > 0 && random.nextDouble() < ELSEWHERE ? focus(plan, guide) : focus;
            if (change < closings) {
                int own = plan.block(site) < 0 ? -1 : network.blocks().center(plan.block(site));
                boolean closable = own >= 0 && open.has(own) && !network.isRequired(own) && random.nextInt(16) > 0;
                toggle(open, closable ? own : near(site, true, plan.open(), open, guide));
            }
            if (change < openings) {
                toggle(open, near(site, false, plan.open(), open, guide));
            }
        }
        subproblem.spend(100 + 3L * network.centers());
        return open.hash() != plan.open().hash() && subproblem.aim().allows(open);
    }

    /** As many as wanted, as far as the allowed count has room for them. */
    private int openings(OpenSet open, int closings, int wanted) {
        Scalarization aim = subproblem.aim();
        int left = open.count() - closings;
        return Math.max(0, Math.max(aim.minOpen() - left, Math.min(aim.maxOpen() - left, wanted)));
    }

    /** Prices from which to start on a neighbour: the plan's own, and their mean for centers that it had closed. */
    public float[] startPrices(Solution plan, OpenSet open) {
        boolean usable = subproblem.aim().admits(plan);
        System.arraycopy(plan.prices(), 0, prices, 0, prices.length);
        for (int vertex = 0; vertex < network.vertices() && network.hasCapacities(); vertex++) {
            float sum = 0;
            for (int center = 0; center < network.centers(); center++) {
                sum += plan.open().has(center) ? prices[VERTICES * center + vertex] : 0;
            }
            for (int center = 0; center < network.centers(); center++) {
                if (!usable || (open.has(center) && !plan.open().has(center))) {
                    prices[VERTICES * center + vertex] =
                            usable ? sum / plan.open().count() : 0;
                }
            }
        }
        subproblem.spend(2L * network.vertices() * network.centers());
        return prices;
    }

    /** A random site; one that is unserved or whose center is doubtful is likelier. */
    private int focus(Solution plan, @Nullable Relaxation guide) {
        int site = random.nextInt(network.sites());
        if (!plan.isFeasible() && random.nextInt(2) == 0) {
            for (int step = 0; step < network.sites() && plan.block(site) != Solution.UNSERVED; step++) {
                site = (site + 1) % network.sites();
            }
        } else if (guide != null && plan.isFeasible()) {
            for (int tries = 0;
                    tries < FOCUS_TRIES
                            && random.nextDouble()
                                    < guide.likelyOpen(network.blocks().center(plan.block(site)));
                    tries++) {
                site = random.nextInt(network.sites());
            }
        }
        return site;
    }

    /** The nearest to a site of a random sample of the open, or closed, centers that are not yet changed; or -1. */
    private int near(int site, boolean opened, OpenSet before, OpenSet now, @Nullable Relaxation guide) {
        Blocks blocks = network.blocks();
        int reaching = blocks.end(site) - blocks.first(site);
        double draw = random.nextDouble();
        int samples = 2 + (int) (draw * draw * reaching);
        boolean guided = guide != null && !opened && random.nextDouble() < GUIDED;
        int best = -1;
        float least = SitingTiles.UNREACHED;
        for (int sample = 0; sample < samples || (best < 0 && sample < 2 * reaching); sample++) {
            int block = blocks.at(blocks.first(site) + random.nextInt(reaching));
            int center = blocks.center(block);
            float cost = subproblem.costs()[SitingTiles.slot(block, site)];
            if (cost < least
                    && before.has(center) == opened
                    && now.has(center) == opened
                    && !network.isRequired(center)
                    && (guide == null || !guided || guide.likelyOpen(center) > UNLIKELY)) {
                least = cost;
                best = center;
            }
        }
        subproblem.spend(40 + 14L * samples);
        if (best < 0 && network.freeCenters() > 0) {
            // Only so can a center that reaches nobody come in, or go, to make up the count.
            int any = network.freeCenter(random.nextInt(network.freeCenters()));
            return before.has(any) == opened && now.has(any) == opened ? any : -1;
        }
        return best;
    }

    private static void toggle(OpenSet open, int center) {
        if (center >= 0) {
            open.set(center, !open.has(center));
        }
    }
}
