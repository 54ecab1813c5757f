package org.cqmohho.internal.siting.master;

import java.util.Arrays;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.front.PlanArchive;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scorer;
import org.cqmohho.internal.siting.model.Solution;

/**
 * Fills a gap of a continuous front with mixtures of the plans at its ends. Loads and sums are linear in the shares, so a
 * mixture is at least as good as the line between them, for a small part of the work of a search. Allocates only when
 * constructed.
 */
final class Blender {
    private final FlatModel model;
    private final PlanArchive archive;
    private final Scorer scorer;
    private final Solution[] ends = new Solution[2];
    private final Solution blend;

    // Each end's side shares, as a list for each demand.
    private final int[][] firstShare;
    private final int[][] nextShare;

    // One demand's mixture: the blocks that it draws on, and their shares.
    private final int[] blocks;
    private final double[] shares;
    private int count;

    Blender(FlatModel model, PlanArchive archive) {
        this.model = model;
        this.archive = archive;
        scorer = new Scorer(model);
        Arrays.setAll(ends, end -> new Solution(model));
        blend = new Solution(model);
        firstShare = new int[ends.length][model.demands()];
        nextShare = new int[ends.length][model.maxSideShares()];
        blocks = new int[model.centers() + 1];
        shares = new double[blocks.length];
    }

    /** Offers mixtures that cut the gap into so many equal steps, until one is refused. Returns the work. */
    long fill(Solution one, Solution other, int steps) {
        read(0, one);
        read(1, other);
        long work = 0;
        for (int step = 1; step < steps; step++) {
            long admissions = archive.admissions();
            if (mix((double) step / steps)) {
                scorer.score(blend);
                archive.offer(blend);
            }
            work += 150L * model.demands() + 10L * model.supplies();
            if (archive.admissions() == admissions && step > 1) {
                break;
            }
        }
        return work;
    }

    private void read(int end, Solution plan) {
        ends[end].copy(plan);
        Arrays.fill(firstShare[end], -1);
        for (int index = 0; index < plan.sideShares(); index++) {
            int demand = model.tiles().demandOf(plan.sideSlot(index));
            nextShare[end][index] = firstShare[end][demand];
            firstShare[end][demand] = index;
        }
    }

    /** Returns whether the mixture had room for its shares, and needed no crumb. */
    private boolean mix(double part) {
        blend.clear();
        blend.open().copy(ends[0].open());
        for (int center = 0; center < model.centers(); center++) {
            blend.open()
                    .set(center, ends[0].open().has(center) || ends[1].open().has(center));
        }
        boolean fits = true;
        for (int demand = 0; demand < model.demands() && fits; demand++) {
            count = 0;
            gather(0, demand, 1 - part);
            gather(1, demand, part);
            fits = write(demand);
        }
        return fits;
    }

    private void gather(int end, int demand, double part) {
        double rest = 1;
        for (int index = firstShare[end][demand]; index >= 0; index = nextShare[end][index]) {
            add(ends[end].sideSlot(index) / SitingTiles.WIDTH, part * ends[end].sideShare(index));
            rest -= ends[end].sideShare(index);
        }
        add(ends[end].block(demand), part * rest);
    }

    private void add(int block, double share) {
        int at = 0;
        while (at < count && blocks[at] != block) {
            at++;
        }
        shares[at] = share + (at < count ? shares[at] : 0);
        blocks[at] = block;
        count = Math.max(count, at + 1);
    }

    /** Crumbs go short. Returns false if the demand may not. */
    private boolean write(int demand) {
        int shortage = model.shortageSlot(demand);
        int main = 0;
        for (int at = 0; at < count; at++) {
            if (shares[at] < model.leastShare(demand) && model.centerOfBlock(blocks[at]) != OpenSet.NONE) {
                if (shortage < 0) {
                    return false;
                }
                add(shortage / SitingTiles.WIDTH, shares[at]);
                shares[at] = 0;
            }
        }
        for (int at = 0; at < count; at++) {
            main = shares[at] > shares[main] ? at : main;
        }
        blend.assign(demand, blocks[main]);
        boolean fits = true;
        for (int at = 0; at < count; at++) {
            fits &= at == main
                    || shares[at] == 0
                    || blend.addSideShare(SitingTiles.slot(blocks[at], demand), shares[at]);
        }
        return fits;
    }
}
