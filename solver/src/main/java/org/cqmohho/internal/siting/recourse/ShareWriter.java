package org.cqmohho.internal.siting.recourse;

import java.util.Arrays;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Solution;

/** Writes the shares of one scenario's links into a solution. Allocates only when constructed. */
final class ShareWriter {
    /** A share below this is rounding, and goes to its demand's main link. */
    private static final double DUST = 5e-10;

    private final FlatModel model;
    private final ScenarioNetwork links;
    private final double[] spare;

    /** Each link's share of its demand; all 0 between scenarios. */
    final double[] shares;

    ShareWriter(FlatModel model, ScenarioNetwork links) {
        this.model = model;
        this.links = links;
        shares = new double[links.slot.length];
        spare = new double[links.shortage + 1];
    }

    /** Returns whether the solution had room for the shares. Clearing crumbs away may break a limit. */
    boolean write(Solution plan, FirstStage stage, boolean keepsCrumbs) {
        boolean fits = true;
        for (int demand = 0; demand < links.demands; demand++) {
            int from = links.start[demand];
            int to = links.start[demand + 1];
            int main = from;
            double routed = 0;
            for (int link = from; link < to; link++) {
                main = shares[link] > shares[main] ? link : main;
                routed += shares[link];
            }
            boolean served = routed > 1 - DUST;
            plan.assign(links.firstDemand + demand, served ? links.slot[main] / SitingTiles.WIDTH : Solution.UNSERVED);
            double least = model.leastShare(links.firstDemand + demand);
            for (int link = from; link < to && served; link++) {
                if (link == main || shares[link] < DUST) {
                    continue;
                }
                if (shares[link] < least && links.source[link] != links.shortage && !keepsCrumbs && least < 0.5) {
                    clearCrumb(demand, link, main, least, stage);
                }
                fits &= shares[link] == 0 || plan.addSideShare(links.slot[link], shares[link]);
            }
        }
        Arrays.fill(shares, 0, links.links(), 0);
        return fits;
    }

    /** A crumb goes to the main link or grows to the least share, whichever has room; failing that, it goes short if it may. */
    private void clearCrumb(int demand, int link, int main, double least, FirstStage stage) {
        findSpare(stage);
        double quantity = links.quantity[demand];
        int last = links.start[demand + 1] - 1;
        boolean mainHasRoom =
                links.source[main] != links.shortage && spare[links.source[main]] >= shares[link] * quantity;
        if (!mainHasRoom && spare[links.source[link]] >= (least - shares[link]) * quantity) {
            shares[main] -= least - shares[link];
            shares[link] = least;
            return;
        }
        shares[mainHasRoom || links.source[last] != links.shortage ? main : last] += shares[link];
        shares[link] = 0;
    }

    private void findSpare(FirstStage stage) {
        for (int source = 0; source < spare.length; source++) {
            spare[source] = links.room(source, stage);
        }
        for (int demand = 0; demand < links.demands; demand++) {
            for (int link = links.start[demand]; link < links.start[demand + 1]; link++) {
                spare[links.source[link]] -= shares[link] * links.quantity[demand];
            }
        }
    }
}
