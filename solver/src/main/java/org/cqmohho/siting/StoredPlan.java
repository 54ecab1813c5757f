package org.cqmohho.siting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.Network;
import org.cqmohho.internal.siting.model.Solution;

/** Room for one plan of a front, in the case's numbers. Only {@link #toPlan} allocates. */
final class StoredPlan {
    private final boolean[] open;
    private final int[] assignment;

    // For each side share: its site, center and size, and the center that sends the site's rest. Either center is
    // UNSERVED for what the site goes without.
    private final int[] sites;
    private final int[] centers;
    private final double[] shares;
    private final int[] restCenters;
    private int shareCount;

    StoredPlan(SitingCase sitingCase) {
        open = new boolean[sitingCase.centers().size()];
        assignment = new int[sitingCase.sites().size()];
        sites = new int[sideShares(sitingCase)];
        centers = new int[sites.length];
        shares = new double[sites.length];
        restCenters = new int[sites.length];
    }

    private static int sideShares(SitingCase sitingCase) {
        Question question = sitingCase.question();
        return question.delivery() == DeliveryRule.SPLIT
                ? Network.maxSideShares(
                        sitingCase.centers().size() + 1, question.measures().size() + 1)
                : 0;
    }

    boolean fits(SitingCase other) {
        return open.length == other.centers().size()
                && assignment.length == other.sites().size()
                && sites.length >= sideShares(other);
    }

    void write(Network network, Solution solution) {
        for (int center = 0; center < open.length; center++) {
            open[center] = solution.open().has(center);
        }
        for (int site = 0; site < assignment.length; site++) {
            assignment[network.caseSite(site)] = centerOf(network, solution.block(site));
        }
        shareCount = solution.sideShares();
        for (int index = 0; index < shareCount; index++) {
            int site = network.tiles().siteOf(solution.sideSlot(index));
            sites[index] = network.caseSite(site);
            centers[index] = centerOf(network, solution.sideSlot(index) / SitingTiles.WIDTH);
            shares[index] = solution.sideShare(index);
            restCenters[index] = centerOf(network, solution.block(site));
            assignment[sites[index]] = Plan.UNSERVED;
        }
    }

    private static int centerOf(Network network, int block) {
        int center =
                block == Solution.UNSERVED ? Plan.UNSERVED : network.blocks().center(block);
        return center < network.realCenters() ? center : Plan.UNSERVED;
    }

    boolean isOpen(int center) {
        return open[center];
    }

    int centerOf(int site) {
        return assignment[site];
    }

    void assign(int site, int center) {
        assignment[site] = center;
    }

    /** The crisp quantity that reaches the sites. */
    double sent(SitingCase sitingCase) {
        double sent = 0;
        for (int site = 0; site < assignment.length; site++) {
            sent += assignment[site] == Plan.UNSERVED ? 0 : demand(sitingCase, site);
        }
        for (int index = 0; index < shareCount; index++) {
            boolean restIsSent = restCenters[index] != Plan.UNSERVED;
            double share = (centers[index] == Plan.UNSERVED ? 0 : shares[index]) - (restIsSent ? shares[index] : 0);
            // A site's rest is the whole less its side shares, and the whole counts once.
            sent += (share + (restIsSent && isFirstShareOfSite(index) ? 1 : 0)) * demand(sitingCase, sites[index]);
        }
        return sent;
    }

    private boolean isFirstShareOfSite(int index) {
        int first = 0;
        while (sites[first] != sites[index]) {
            first++;
        }
        return first == index;
    }

    private static double demand(SitingCase sitingCase, int site) {
        return sitingCase.sites().get(site).demand().crisp(sitingCase.settings().gmirK());
    }

    Plan toPlan() {
        List<Plan.Share> sent = new ArrayList<>();
        Map<Integer, Double> rests = new HashMap<>();
        for (int index = 0; index < shareCount; index++) {
            // In a nearest miss, a center that has sent what it holds may also send the rest.
            double share = centers[index] == restCenters[index] ? 0 : shares[index];
            rests.put(sites[index], rests.getOrDefault(sites[index], 1.0) - share);
            addIfSent(sent, sites[index], centers[index], share);
        }
        for (int index = 0; index < shareCount; index++) {
            Double rest = rests.remove(sites[index]);
            addIfSent(sent, sites[index], restCenters[index], rest == null ? 0 : rest);
        }
        return Plan.owning(IntStream.range(0, open.length).filter(this::isOpen).toArray(), assignment.clone(), sent);
    }

    private static void addIfSent(List<Plan.Share> sent, int site, int center, double share) {
        if (center != Plan.UNSERVED && share > 0) {
            sent.add(new Plan.Share(site, center, share));
        }
    }
}
