package org.cqmohho.internal.siting.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Solution;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.SitingCase;

/** Room for one plan of a front, in the case's numbers. Only {@link #toPlan} allocates. */
public final class StoredPlan {
    private final boolean[] open;
    private final int[] assignment;

    // For each side share: its site, center and size, and the center that sends the site's rest. Either center is
    // UNSERVED for what the site goes without.
    private final int[] sites;
    private final int[] centers;
    private final double[] shares;
    private final int[] restCenters;
    private int shareCount;
    private double sent;

    public StoredPlan(SitingCase sitingCase) {
        open = new boolean[sitingCase.centers().size()];
        assignment = new int[sitingCase.sites().size()];
        sites = new int[sideShares(sitingCase)];
        centers = new int[sites.length];
        shares = new double[sites.length];
        restCenters = new int[sites.length];
    }

    private static int sideShares(SitingCase sitingCase) {
        Question question = sitingCase.question();
        return Variant.sideShares(
                question.delivery(),
                sitingCase.centers().size() + 1,
                question.measures().size() + 1);
    }

    public boolean fits(SitingCase other) {
        return open.length == other.centers().size()
                && assignment.length == other.sites().size()
                && sites.length >= sideShares(other);
    }

    void write(FlatModel model, Solution solution) {
        for (int center = 0; center < open.length; center++) {
            open[center] = solution.open().has(center);
        }
        for (int site = 0; site < assignment.length; site++) {
            assignment[model.sourceDemand(site)] = centerOf(model, solution.block(site));
        }
        shareCount = solution.sideShares();
        for (int index = 0; index < shareCount; index++) {
            int site = model.tiles().demandOf(solution.sideSlot(index));
            sites[index] = model.sourceDemand(site);
            centers[index] = centerOf(model, solution.sideSlot(index) / SitingTiles.WIDTH);
            shares[index] = solution.sideShare(index);
            restCenters[index] = centerOf(model, solution.block(site));
            assignment[sites[index]] = Plan.UNSERVED;
        }
    }

    private static int centerOf(FlatModel model, int block) {
        int center = model.centerOfBlock(block);
        return center == OpenSet.NONE ? Plan.UNSERVED : center;
    }

    public boolean isOpen(int center) {
        return open[center];
    }

    public int centerOf(int site) {
        return assignment[site];
    }

    void assign(int site, int center) {
        assignment[site] = center;
    }

    /** The crisp quantity that reaches the sites; 0 where every plan sends all. */
    public double sent() {
        return sent;
    }

    /** Works out {@link #sent}, once the plan is whole. */
    void weigh(SitingCase sitingCase) {
        sent = 0;
        if (!sitingCase.question().allowsShortage()) {
            return;
        }
        for (int site = 0; site < assignment.length; site++) {
            sent += assignment[site] == Plan.UNSERVED ? 0 : demand(sitingCase, site);
        }
        for (int index = 0; index < shareCount; index++) {
            boolean restIsSent = restCenters[index] != Plan.UNSERVED;
            double share = (centers[index] == Plan.UNSERVED ? 0 : shares[index]) - (restIsSent ? shares[index] : 0);
            // A site's rest is the whole less its side shares, and the whole counts once.
            sent += (share + (restIsSent && isFirstShareOfSite(index) ? 1 : 0)) * demand(sitingCase, sites[index]);
        }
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

    public Plan toPlan() {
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
        return Plan.of(IntStream.range(0, open.length).filter(this::isOpen).toArray(), assignment, sent);
    }

    private static void addIfSent(List<Plan.Share> sent, int site, int center, double share) {
        if (center != Plan.UNSERVED && share > 0) {
            sent.add(new Plan.Share(site, center, share));
        }
    }
}
