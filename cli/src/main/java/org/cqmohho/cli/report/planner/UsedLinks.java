package org.cqmohho.cli.report.planner;

import java.util.Arrays;
import org.cqmohho.cli.report.ShownSites;
import org.cqmohho.siting.Plan;

/**
 * For each site of a page, by its position, the few centers that serve it in any plan. A plan then needs one digit a site, and each link's
 * figures stand once in the report.
 */
final class UsedLinks {
    private final ShownSites sites;
    private final int[][] centersOf;

    UsedLinks(ShownSites sites) {
        this.sites = sites;
        centersOf = new int[sites.size()][0];
    }

    /** Takes in a plan's whole deliveries, and returns each site's position in {@link #centersOf}, or -1. */
    int[] add(Plan plan) {
        int[] choices = new int[centersOf.length];
        for (int site = 0; site < choices.length; site++) {
            int center = plan.centerOf(sites.siteAt(site));
            choices[site] = center == Plan.UNSERVED ? -1 : positionOf(site, center);
        }
        return choices;
    }

    int[] centersOf(int site) {
        return centersOf[site];
    }

    /** Takes in one link, and returns its position. */
    int positionOf(int site, int center) {
        int[] known = centersOf[site];
        for (int position = 0; position < known.length; position++) {
            if (known[position] == center) {
                return position;
            }
        }
        centersOf[site] = Arrays.copyOf(known, known.length + 1);
        centersOf[site][known.length] = center;
        return known.length;
    }
}
