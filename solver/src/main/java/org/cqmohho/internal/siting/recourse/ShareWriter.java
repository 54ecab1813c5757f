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
    private final ScenarioLinks links;

    /** Each link's share of its demand; all 0 between scenarios. */
    final double[] shares;

    ShareWriter(FlatModel model, ScenarioLinks links) {
        this.model = model;
        this.links = links;
        shares = new double[links.slot.length];
    }

    /**
     * Returns whether the solution had room for the shares. Unless it is to keep them, crumbs go short where they may,
     * and else to the main link: either may break a limit.
     */
    boolean write(Solution plan, boolean keepsCrumbs) {
        boolean fits = true;
        double least = keepsCrumbs || model.maxSideShares() == 0 ? DUST : model.leastShare();
        for (int demand = 0; demand < links.demands; demand++) {
            int from = links.start[demand];
            int to = links.start[demand + 1];
            int shortage = to > from && links.source[to - 1] == links.shortage ? to - 1 : -1;
            int main = from;
            double routed = 0;
            for (int link = from; link < to; link++) {
                main = shares[link] > shares[main] ? link : main;
                routed += shares[link];
            }
            boolean served = routed > 1 - DUST;
            plan.assign(links.firstDemand + demand, served ? links.slot[main] / SitingTiles.WIDTH : Solution.UNSERVED);
            for (int link = from; link < to && served; link++) {
                if (link == main || shares[link] < DUST) {
                    continue;
                }
                if (shares[link] >= least || link == shortage) {
                    fits &= plan.addSideShare(links.slot[link], shares[link]);
                } else if (shortage >= 0) {
                    shares[shortage] += shares[link];
                }
            }
        }
        Arrays.fill(shares, 0, links.links(), 0);
        return fits;
    }
}
