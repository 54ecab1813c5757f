package org.cqmohho.internal.siting.compile;

import it.unimi.dsi.fastutil.ints.Int2DoubleAVLTreeMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Solution;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.SitingCase;

/** Room for one plan of a front, with demands as {@link Needs} numbers them. Only {@link #toPlan} allocates. */
public final class StoredPlan {
    private final boolean[] open;

    /** The center that sends what a demand's side shares leave. Any center is UNSERVED for what it goes without. */
    private final int[] restCenters;

    private final boolean[] shared;

    // For each side share: its demand, center and size.
    private final int[] demands;
    private final int[] centers;
    private final double[] shares;
    private Needs needs;
    private int shareCount;
    private double sent;

    StoredPlan(Needs needs, FlatModel model) {
        this.needs = needs;
        open = new boolean[model.centers()];
        restCenters = new int[model.demands()];
        shared = new boolean[model.demands()];
        demands = new int[model.maxSideShares()];
        centers = new int[demands.length];
        shares = new double[demands.length];
    }

    boolean hasRoomFor(FlatModel model) {
        return open.length == model.centers()
                && restCenters.length == model.demands()
                && demands.length >= model.maxSideShares();
    }

    void write(Needs numbering, FlatModel model, Solution solution) {
        needs = numbering;
        for (int center = 0; center < open.length; center++) {
            open[center] = solution.open().has(center);
        }
        for (int demand = 0; demand < restCenters.length; demand++) {
            restCenters[model.sourceDemand(demand)] = centerOf(model, solution.block(demand));
        }
        Arrays.fill(shared, false);
        shareCount = solution.sideShares();
        for (int index = 0; index < shareCount; index++) {
            demands[index] = model.sourceDemand(model.tiles().demandOf(solution.sideSlot(index)));
            centers[index] = centerOf(model, solution.sideSlot(index) / SitingTiles.WIDTH);
            shares[index] = solution.sideShare(index);
            shared[demands[index]] = true;
        }
    }

    private static int centerOf(FlatModel model, int block) {
        int center = model.centerOfBlock(block);
        return center == OpenSet.NONE ? Plan.UNSERVED : center;
    }

    public boolean isOpen(int center) {
        return open[center];
    }

    /** The center that serves a site whole in the first scenario, or {@link Plan#UNSERVED}. */
    public int centerOf(int site) {
        int first = needs.find(
                0, Objects.checkIndex(site, needs.sitingCase().sites().size()));
        return first < 0 ? Plan.UNSERVED : soleCenter(first);
    }

    private int soleCenter(int first) {
        int last = first + needs.demandsPerSite() - 1;
        return shared[first] || shared[last] || restCenters[first] != restCenters[last]
                ? Plan.UNSERVED
                : restCenters[first];
    }

    void assign(int demand, int center) {
        restCenters[demand] = center;
    }

    /** The crisp quantity that is expected to reach the sites; 0 where every plan sends all. */
    public double sent() {
        return sent;
    }

    /** Works out {@link #sent}, once the plan is whole. */
    void weigh() {
        sent = 0;
        if (!needs.anyMayGoShort()) {
            return;
        }
        for (int demand = 0; demand < restCenters.length; demand++) {
            sent += sentBy(restCenters[demand], demand);
        }
        for (int index = 0; index < shareCount; index++) {
            int demand = demands[index];
            sent += shares[index] * (sentBy(centers[index], demand) - sentBy(restCenters[demand], demand));
        }
    }

    private double sentBy(int center, int demand) {
        return center == Plan.UNSERVED ? 0 : needs.weight(demand) * needs.crispOfSite(demand);
    }

    /** Where the question holds stock, each center has the least that will do. */
    public Plan toPlan() {
        SitingCase sitingCase = needs.sitingCase();
        int[] byDemand = IntStream.range(0, shareCount).toArray();
        IntArrays.mergeSort(byDemand, (first, second) -> demands[first] - demands[second]);
        List<List<Plan.Share>> deliveries = new ArrayList<>();
        int next = 0;
        for (int scenario = 0; scenario < sitingCase.scenarioCount(); scenario++) {
            List<Plan.Share> there = new ArrayList<>();
            int end = needs.firstDemand(scenario + 1);
            for (int first = needs.firstDemand(scenario); first < end; first += needs.demandsPerSite()) {
                if (soleCenter(first) != Plan.UNSERVED) {
                    there.add(new Plan.Share(needs.site(first), restCenters[first], 1));
                } else {
                    next = addShares(first, byDemand, next, there);
                }
            }
            deliveries.add(there);
        }
        int[] opened = IntStream.range(0, open.length).filter(this::isOpen).toArray();
        Plan plan = Plan.ofScenarios(opened, sitingCase.sites().size(), deliveries);
        return sitingCase.question().holdsStock() ? plan.withStocks(leastStocks(opened, deliveries)) : plan;
    }

    /** Adds what one site gets, and returns the rank of the first side share of the sites after it. */
    private int addShares(int first, int[] byDemand, int from, List<Plan.Share> there) {
        Int2DoubleAVLTreeMap received = new Int2DoubleAVLTreeMap();
        int next = from;
        for (int demand = first; demand < first + needs.demandsPerSite(); demand++) {
            double rest = 1;
            for (; next < shareCount && demands[byDemand[next]] == demand; next++) {
                // In a nearest miss, a center that has sent what it holds may also send the rest.
                double share = centers[byDemand[next]] == restCenters[demand] ? 0 : shares[byDemand[next]];
                received.addTo(centers[byDemand[next]], needs.part(demand) * share);
                rest -= share;
            }
            received.addTo(restCenters[demand], needs.part(demand) * Math.max(0, rest));
        }
        for (Int2DoubleMap.Entry part : received.int2DoubleEntrySet()) {
            if (part.getIntKey() != Plan.UNSERVED && part.getDoubleValue() > 0) {
                there.add(new Plan.Share(needs.site(first), part.getIntKey(), Math.min(1, part.getDoubleValue())));
            }
        }
        return next;
    }

    private double[] leastStocks(int[] opened, List<List<Plan.Share>> deliveries) {
        SitingCase sitingCase = needs.sitingCase();
        double[] stocks = new double[opened.length];
        double[] loads = new double[open.length];
        for (int scenario = 0; scenario < deliveries.size(); scenario++) {
            Arrays.fill(loads, 0);
            for (Plan.Share part : deliveries.get(scenario)) {
                loads[part.center()] += part.share()
                        * sitingCase
                                .demand(scenario, part.site())
                                .crisp(sitingCase.settings().gmirK());
            }
            for (int at = 0; at < opened.length; at++) {
                double load = loads[opened[at]];
                stocks[at] = load == 0
                        ? stocks[at]
                        : Math.max(stocks[at], load / sitingCase.surviving(scenario, opened[at]));
            }
        }
        return stocks;
    }
}
