package org.cqmohho.internal.siting.compile;

import java.util.ArrayList;
import java.util.List;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.figures.CapacityRows;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Solution;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.SitingCase;

/** Carries a plan of one case over to a solution of another by ids, dropping what that one lacks or excludes. */
final class PlanTransfer {
    private final SitingCase from;
    private final SitingCase to;
    private final FlatModel model;
    private final int[] centerNow;

    PlanTransfer(SitingCase from, SitingCase to, FlatModel model) {
        this.from = from;
        this.to = to;
        this.model = model;
        centerNow = new int[from.centers().size()];
        for (int center = 0; center < centerNow.length; center++) {
            int now = to.centerIndex(from.centers().get(center).id());
            centerNow[center] = now >= 0 && to.centers().get(now).status() != Center.Status.EXCLUDED ? now : -1;
        }
    }

    Solution carry(Plan plan) {
        Solution solution = new Solution(model);
        solution.open().reset();
        for (int center : plan.open()) {
            if (centerNow[center] >= 0) {
                solution.open().set(centerNow[center], true);
            }
        }
        List<List<Plan.Share>> received = new ArrayList<>();
        from.sites().forEach(site -> received.add(new ArrayList<>(1)));
        plan.deliveries().forEach(delivery -> received.get(delivery.site()).add(delivery));
        for (int site = 0; site < model.demands(); site++) {
            int before = from.siteIndex(to.sites().get(model.sourceDemand(site)).id());
            serve(solution, site, before < 0 ? List.of() : received.get(before));
        }
        return solution;
    }

    /** The site's own block is the one that sends most, or the shortage for what it goes without. */
    private void serve(Solution solution, int site, List<Plan.Share> deliveries) {
        int own = Solution.UNSERVED;
        double most = 0;
        double missing = 1;
        for (Plan.Share delivery : deliveries) {
            int block = block(solution, site, delivery);
            missing -= block >= 0 ? delivery.share() : 0;
            if (block >= 0 && delivery.share() > most) {
                most = delivery.share();
                own = block;
            }
        }
        if (model.shortageSlot(site) >= 0
                && missing > CapacityRows.TOLERANCE
                && (model.maxSideShares() > 0 || own < 0)) {
            own = model.shortageSlot(site) / SitingTiles.WIDTH;
        }
        solution.assign(site, own);
        for (Plan.Share delivery : deliveries) {
            int block = block(solution, site, delivery);
            if (block >= 0 && block != own) {
                solution.addSideShare(SitingTiles.slot(block, site), delivery.share());
            }
        }
    }

    private int block(Solution solution, int site, Plan.Share delivery) {
        int center = centerNow[delivery.center()];
        int block =
                center < 0 || !solution.open().has(center) ? -1 : model.blocks().find(model.firstSupply(center), site);
        return block >= 0 && model.costs().exists(SitingTiles.slot(block, site)) ? block : -1;
    }
}
