package org.cqmohho.cli.report.planner;

import static org.cqmohho.cases.internal.text.Figures.trimmed;
import static org.cqmohho.cli.report.planner.FrontTotals.shortened;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import org.cqmohho.cli.report.ShownSites;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Delivery;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.SitingCase;

/**
 * For each site of a page, by its position, the few links by which any plan serves it. A plan then needs one digit a
 * site, and each link's figures stand once in the report. A pair's usual link comes before those of scenarios.
 */
final class UsedLinks {
    private final SitingCase sitingCase;
    private final ShownSites sites;
    private final int[][] centersOf;
    private final Delivery[][] tripsOf;

    UsedLinks(SitingCase sitingCase, ShownSites sites) {
        this.sitingCase = sitingCase;
        this.sites = sites;
        centersOf = new int[sites.size()][0];
        tripsOf = new Delivery[sites.size()][0];
    }

    /** Takes in a plan's whole deliveries, and returns the position of each site's link, or -1. */
    int[] add(Plan plan) {
        int[] choices = new int[centersOf.length];
        for (int site = 0; site < choices.length; site++) {
            int center = plan.centerOf(sites.siteAt(site));
            choices[site] = center == Plan.UNSERVED ? -1 : positionOf(site, center);
        }
        return choices;
    }

    /** Takes in a pair's usual link, and returns its position. */
    int positionOf(int site, int center) {
        int[] known = centersOf[site];
        for (int position = 0; position < known.length; position++) {
            if (known[position] == center) {
                return position;
            }
        }
        Optional<Delivery> usual = sitingCase.delivery(center, sites.siteAt(site));
        // Some pairs have a link in scenarios only.
        for (int scenario = 0; usual.isEmpty(); scenario++) {
            usual = sitingCase.delivery(scenario, center, sites.siteAt(site));
        }
        return append(site, center, usual.get());
    }

    /** Takes in a pair's link in a scenario, and returns its position. */
    int positionIn(int scenario, int site, int center) {
        Delivery trip =
                sitingCase.delivery(scenario, center, sites.siteAt(site)).orElseThrow();
        for (int position = positionOf(site, center); position < centersOf[site].length; position++) {
            Delivery known = tripsOf[site][position];
            if (centersOf[site][position] == center
                    && known.distance() == trip.distance()
                    && known.hours().equals(trip.hours())) {
                return position;
            }
        }
        return append(site, center, trip);
    }

    private int append(int site, int center, Delivery trip) {
        int position = centersOf[site].length;
        centersOf[site] = Arrays.copyOf(centersOf[site], position + 1);
        tripsOf[site] = Arrays.copyOf(tripsOf[site], position + 1);
        centersOf[site][position] = center;
        tripsOf[site][position] = trip;
        return position;
    }

    /** Writes a site's field {@code links}. */
    void writeTo(JsonGenerator json, int site) throws IOException {
        // With scenarios a site has many links, and the page adds up none of their figures.
        boolean isShort = !sitingCase.scenarios().isEmpty();
        json.writeArrayFieldStart("links");
        for (int position = 0; position < centersOf[site].length; position++) {
            Delivery trip = tripsOf[site][position];
            Fuzzy hours = trip.hours();
            json.writeStartArray();
            json.writeNumber(centersOf[site][position]);
            json.writeNumber(isShort ? trimmed(trip.distance()) : trip.distance());
            json.writeNumber(isShort ? shortened(trip.unitCost()) : trip.unitCost());
            json.writeNumber(isShort ? shortened(trip.value(Goal.SLOWEST)) : trip.value(Goal.SLOWEST));
            json.writeNumber(trimmed(hours.low()));
            json.writeNumber(trimmed(hours.likely()));
            json.writeNumber(trimmed(hours.high()));
            if (!trip.isWithin()) {
                json.writeNumber(0);
            }
            json.writeEndArray();
        }
        json.writeEndArray();
    }

    /** Writes {@code [site, link, share]}, without a share of 1. */
    static void writeShare(JsonGenerator json, int site, int link, double share) throws IOException {
        json.writeStartArray();
        json.writeNumber(site);
        json.writeNumber(link);
        if (share != 1) {
            json.writeNumber(share);
        }
        json.writeEndArray();
    }
}
