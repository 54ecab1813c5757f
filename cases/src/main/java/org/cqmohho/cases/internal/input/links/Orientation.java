package org.cqmohho.cases.internal.input.links;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import org.cqmohho.cases.internal.table.DecimalMark;
import org.cqmohho.cases.internal.table.Findings;
import org.cqmohho.cases.internal.table.NumberText;

/** Tells by the map which end of some links is the center, where their ids would do for either. */
final class Orientation {
    static final int ENOUGH = 2000;

    private static final int LEAST = 4;

    private final Links links;
    // The logarithms of figure / straight line, with the origin as the center and as the site.
    private final DoubleArrayList forwards = new DoubleArrayList();
    private final DoubleArrayList backwards = new DoubleArrayList();
    private boolean samePlaces = true;

    Orientation(Links links) {
        this.links = links;
    }

    /** Takes a distance or time in any unit, between ids that each name both a center and a site. */
    void see(String origin, String destination, String figure) {
        int center = links.centers.find(origin);
        int site = links.sites.find(destination);
        int otherCenter = links.centers.find(destination);
        int otherSite = links.sites.find(origin);
        if (center < 0 || site < 0 || otherCenter < 0 || otherSite < 0 || forwards.size() >= ENOUGH) {
            return;
        }
        samePlaces &= links.centers.straightKm(center, links.sites, otherSite) < 0.1;
        double value = NumberText.parse(figure.replace(',', '.'), DecimalMark.POINT);
        double forward = Math.log(value / links.centers.straightKm(center, links.sites, site));
        double backward = Math.log(value / links.centers.straightKm(otherCenter, links.sites, otherSite));
        if (Double.isFinite(forward + backward)) {
            forwards.add(forward);
            backwards.add(backward);
        }
    }

    /** Returns whether the figures follow the straight lines clearly better with the origins as sites. */
    boolean originsAreSites() {
        return forwards.size() >= LEAST && 2 * scatter(backwards) + 0.05 < scatter(forwards);
    }

    /** Says which end is taken for the center: as a warning, unless each id means one spot in both tables. */
    void report(String place, String center, String site, String mend, Findings findings) {
        String text = place + ": centers and sites have the same ids, so " + center + " is taken for the center and "
                + site + " for the site" + (originsAreSites() ? ", which fits the map" : "");
        if (samePlaces) {
            findings.note(text);
        } else {
            findings.warn(text + ". " + mend);
        }
    }

    private static double scatter(DoubleArrayList values) {
        double mean = values.doubleStream().average().orElse(0);
        return values.doubleStream()
                .map(value -> Math.abs(value - mean))
                .average()
                .orElse(0);
    }
}
