package org.cqmohho.cases.internal.roads;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.roads.routing.Router;
import org.cqmohho.cases.internal.system.Heap;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Link;
import org.cqmohho.siting.SitingCase;

/** Turns routes into a case's links. Their figures are rounded, so that a short file holds them exactly. */
final class RoadLinks {
    /** Three decimals could be taken for thousands. */
    static final int KM_DECIMALS = 4;

    static final int HOUR_DECIMALS = 6;

    private static final int BYTES_PER_LINK = 104;
    private static final int BYTES_PER_CHANGE = 300;

    private final SitingCase places;
    private final SitingCase.Builder builder;
    private final BitSet linkedCenters = new BitSet();
    private final int[] linksOfSites;
    private final ScenarioLinks changes;
    /** For each scenario, how many links its closures add to a site's, which is mostly fewer than none. */
    private final List<Int2IntOpenHashMap> gainsOfSites = new ArrayList<>();

    private long count;

    RoadLinks(SitingCase places, SitingCase.Builder builder) {
        this.places = places;
        this.builder = builder;
        linksOfSites = new int[places.sites().size()];
        changes = new ScenarioLinks(places);
        places.scenarios().forEach(scenario -> gainsOfSites.add(new Int2IntOpenHashMap(0)));
    }

    /** Returns low, likely and high hours in the proportions of the speeds. */
    static Fuzzy range(double hours, Fuzzy speed) {
        return Fuzzy.of(
                rounded(hours * speed.likely() / speed.high(), HOUR_DECIMALS),
                hours,
                rounded(hours * speed.likely() / speed.low(), HOUR_DECIMALS));
    }

    void add(Router.Trips trips) {
        int center = trips.center();
        for (int site = 0; site < trips.metres().length; site++) {
            double km = kmInReach(center, trips.metres()[site]);
            if (Double.isFinite(km)) {
                Fuzzy hours =
                        range(hours(trips.seconds()[site]), places.settings().speed());
                builder.link(center, site, Link.ofDistance(km).withHours(hours));
                linkedCenters.set(center);
                linksOfSites[site]++;
                count++;
            }
        }
        for (Router.Detour detour : trips.detours()) {
            add(center, detour, Double.isFinite(kmInReach(center, trips.metres()[detour.site()])));
        }
        long bytes = count * BYTES_PER_LINK + changes.count() * BYTES_PER_CHANGE;
        if (bytes > Heap.usable()) {
            double toAll = places.centers().size() / (center + 1.0);
            throw new BadInputException(
                    "the roads give about " + Figures.count((long) (toAll * (count + changes.count())))
                            + " links, which do not fit in memory. " + Heap.remedy((long) (toAll * bytes))
                            + " Or take fewer candidates, or leave out the far pairs with --max-distance.");
        }
    }

    private void add(int center, Router.Detour detour, boolean wasLinked) {
        double km = kmInReach(center, detour.metres());
        boolean isLinked = Double.isFinite(km);
        if (isLinked || wasLinked) {
            double hours = isLinked ? hours(detour.seconds()) : Double.POSITIVE_INFINITY;
            changes.add(detour.scenario(), new ScenarioLinks.Change(center, detour.site(), km, hours));
        }
        if (isLinked != wasLinked) {
            gainsOfSites.get(detour.scenario()).addTo(detour.site(), isLinked ? 1 : -1);
        }
    }

    ScenarioLinks changes() {
        return changes;
    }

    /** Returns the sites that a scenario's own closures leave without any link, ascending. */
    int[] cutOffIn(int scenario) {
        Int2IntOpenHashMap gains = gainsOfSites.get(scenario);
        return gains.keySet()
                .intStream()
                .filter(site -> linksOfSites[site] + gains.get(site) == 0)
                .sorted()
                .toArray();
    }

    long count() {
        return count;
    }

    boolean hasCenter(int center) {
        return linkedCenters.get(center);
    }

    boolean hasSite(int site) {
        return linksOfSites[site] > 0;
    }

    /** Returns a route's rounded length, or infinity if it is too long to be a link. */
    private double kmInReach(int center, double metres) {
        double km = rounded(metres / 1000, KM_DECIMALS);
        return km <= places.reach(center) * (1 + 1e-9) ? km : Double.POSITIVE_INFINITY;
    }

    private static double hours(double seconds) {
        return rounded(seconds / 3600, HOUR_DECIMALS);
    }

    private static double rounded(double value, int decimals) {
        double scale = Math.pow(10, decimals);
        return Math.rint(value * scale) / scale;
    }
}
