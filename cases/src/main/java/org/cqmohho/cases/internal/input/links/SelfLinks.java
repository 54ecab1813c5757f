package org.cqmohho.cases.internal.input.links;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cqmohho.cases.internal.table.Findings;
import org.cqmohho.cases.internal.table.NumberText;
import org.cqmohho.cases.internal.text.Wording;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Coordinates;
import org.cqmohho.siting.Site;
import org.cqmohho.siting.SitingCase;

/**
 * Warns where a center cannot serve the site that it stands in. pgRouting leaves out the way from a place to itself,
 * and people leave a matrix's diagonal empty.
 */
final class SelfLinks {
    private SelfLinks() {}

    static void warnIfMissing(SitingCase read, String file, Findings findings) {
        Map<Coordinates, Integer> siteAt = new HashMap<>();
        for (int site = 0; site < read.sites().size(); site++) {
            Coordinates at = read.sites().get(site).coordinates().orElse(null);
            if (at != null) {
                siteAt.putIfAbsent(at, site);
            }
        }
        List<String> onTheSpot = new ArrayList<>();
        List<String> namesakes = new ArrayList<>();
        int allNamesakes = 0;
        for (int number = 0; number < read.centers().size(); number++) {
            Center center = read.centers().get(number);
            int namesake = read.siteIndex(center.id());
            double apart = namesake < 0 ? Double.NaN : km(center, read.sites().get(namesake));
            int site =
                    apart < 1 ? namesake : center.coordinates().map(siteAt::get).orElse(-1);
            if (site >= 0 && read.delivery(number, site).isEmpty()) {
                onTheSpot.add(center.name());
            } else if (namesake >= 0 && Double.isNaN(apart)) {
                allNamesakes++;
                if (read.delivery(number, namesake).isEmpty()) {
                    namesakes.add(center.name());
                }
            }
        }
        // Without a map, equal ids may be chance: both tables count from 1. It is no chance if all those pairs lack.
        if (namesakes.size() == allNamesakes || namesakes.stream().noneMatch(NumberText::isNumber)) {
            onTheSpot.addAll(namesakes);
        }
        if (!onTheSpot.isEmpty()) {
            findings.warn(file + ": " + Wording.some(onTheSpot, 3) + (onTheSpot.size() == 1 ? " has" : " have")
                    + " no link to the site at the same place, which must then be served from elsewhere."
                    + " Routing tools leave such pairs out: add them with a distance of 0.");
        }
    }

    private static double km(Center center, Site site) {
        return center.coordinates()
                .flatMap(from -> site.coordinates().map(from::distanceTo))
                .orElse(Double.NaN);
    }
}
