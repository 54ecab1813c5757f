package org.cqmohho.siting;

import org.cqmohho.internal.siting.model.Network;
import org.cqmohho.internal.siting.model.Solution;

/** Translates between plans, which follow the case's numbers, and the search's solutions. */
final class PlanTransfer {
    private PlanTransfer() {}

    /** Writes a solution in the case's numbers. Allocates nothing. */
    static void write(Network network, Solution solution, boolean[] open, int[] assignment) {
        for (int center = 0; center < open.length; center++) {
            open[center] = solution.open().has(center);
        }
        for (int site = 0; site < assignment.length; site++) {
            int block = solution.block(site);
            assignment[network.caseSite(site)] = block == Solution.UNSERVED
                    ? Plan.UNSERVED
                    : network.blocks().center(block);
        }
    }

    /** Carries a plan of one case over to another by ids, dropping what that one lacks or excludes. */
    static Solution carry(Plan plan, SitingCase from, SitingCase to, Network network) {
        Solution solution = new Solution(network);
        solution.open().reset();
        int[] centerNow = new int[from.centers().size()];
        for (int center = 0; center < centerNow.length; center++) {
            int now = to.centerIndex(from.centers().get(center).id());
            boolean usable = now >= 0 && to.centers().get(now).status() != Center.Status.EXCLUDED;
            centerNow[center] = usable ? now : -1;
            if (usable && plan.isOpen(center)) {
                solution.open().set(now, true);
            }
        }
        for (int site = 0; site < network.sites(); site++) {
            int before = from.siteIndex(to.sites().get(network.caseSite(site)).id());
            int center = before < 0 || plan.centerOf(before) == Plan.UNSERVED ? -1 : centerNow[plan.centerOf(before)];
            solution.assign(
                    site,
                    center < 0
                            ? Solution.UNSERVED
                            : Math.max(Solution.UNSERVED, network.blocks().find(center, site)));
        }
        return solution;
    }
}
