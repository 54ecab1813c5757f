package org.cqmohho.cases.internal.roads;

import java.util.BitSet;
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

    private final SitingCase places;
    private final SitingCase.Builder builder;
    private final BitSet linkedCenters = new BitSet();
    private final BitSet linkedSites = new BitSet();
    private long count;

    RoadLinks(SitingCase places, SitingCase.Builder builder) {
        this.places = places;
        this.builder = builder;
    }

    void add(Router.Trips trips) {
        Fuzzy speed = places.settings().speed();
        double reach = places.reach(trips.center()) * (1 + 1e-9);
        for (int site = 0; site < trips.metres().length; site++) {
            double km = rounded(trips.metres()[site] / 1000, KM_DECIMALS);
            if (Double.isFinite(km) && km <= reach) {
                double hours = rounded(trips.seconds()[site] / 3600, HOUR_DECIMALS);
                Fuzzy range = Fuzzy.of(
                        rounded(hours * speed.likely() / speed.high(), HOUR_DECIMALS),
                        hours,
                        rounded(hours * speed.likely() / speed.low(), HOUR_DECIMALS));
                builder.link(trips.center(), site, Link.ofDistance(km).withHours(range));
                linkedCenters.set(trips.center());
                linkedSites.set(site);
                count++;
            }
        }
        if (count * BYTES_PER_LINK > Heap.usable()) {
            long expected = count * places.centers().size() / (trips.center() + 1);
            throw new BadInputException("the roads give about " + Figures.count(expected)
                    + " links, which do not fit in memory. " + Heap.remedy(expected * BYTES_PER_LINK)
                    + " Or leave out the far pairs with --max-distance.");
        }
    }

    long count() {
        return count;
    }

    boolean hasCenter(int center) {
        return linkedCenters.get(center);
    }

    boolean hasSite(int site) {
        return linkedSites.get(site);
    }

    private static double rounded(double value, int decimals) {
        double scale = Math.pow(10, decimals);
        return Math.rint(value * scale) / scale;
    }
}
