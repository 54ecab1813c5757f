package org.cqmohho.cli.planning;

import static org.cqmohho.cli.result.Figures.brief;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import org.cqmohho.cli.io.TextTable;
import org.cqmohho.cli.result.Figures;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Delivery;
import org.cqmohho.siting.Depot;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.Site;
import org.cqmohho.siting.SitingCase;

/** Prints a plan by center: the paper's table 8, with the sites where they are few. */
final class PlanPrinter {
    private static final int MOST_CENTERS = 15;
    private static final int MOST_SITES = 60;

    private PlanPrinter() {}

    static void print(SitingCase sitingCase, Plan plan, PrintWriter out) {
        List<Depot> depots = Depot.allOf(sitingCase, plan);
        boolean withSites = sitingCase.sites().size() <= MOST_SITES;
        TextTable table = new TextTable(
                "<>>>>>",
                withSites ? "center and its sites" : "center",
                "sites",
                "quantity",
                "capacity",
                "full",
                "time");
        for (Depot depot : withSites ? depots : busiest(depots)) {
            Fuzzy capacity = depot.center().capacity().orElse(null);
            double fullness = depot.fullness(sitingCase.settings().capacityRule());
            table.add(
                    Names.of(depot.center()),
                    brief(depot.sites().size()),
                    brief(depot.load()),
                    capacity == null ? "no limit" : brief(capacity),
                    capacity == null ? "-" : Figures.percent(fullness),
                    longestTime(sitingCase, depot.index(), depot.sites()));
            if (withSites) {
                addSites(sitingCase, depot, table);
            }
        }
        table.print(out);
        if (!withSites && depots.size() > MOST_CENTERS) {
            out.println("  and " + Figures.count(depots.size() - MOST_CENTERS, "more center"));
        }
    }

    private static List<Depot> busiest(List<Depot> depots) {
        return depots.stream()
                .sorted(Comparator.comparingDouble(depot -> -depot.load().likely()))
                .limit(MOST_CENTERS)
                .toList();
    }

    private static void addSites(SitingCase sitingCase, Depot depot, TextTable table) {
        for (int index : depot.sites()) {
            Site site = sitingCase.sites().get(index);
            String time = longestTime(sitingCase, depot.index(), List.of(index));
            table.add("  - " + Names.of(site), "", brief(site.demand()), "", "", time);
        }
    }

    /** Returns the likely time of the slowest of these deliveries. A user's plan may hold pairs without a link. */
    private static String longestTime(SitingCase sitingCase, int center, List<Integer> sites) {
        double longest = 0;
        for (int site : sites) {
            Delivery delivery = sitingCase.delivery(center, site).orElse(null);
            if (delivery == null) {
                return "no road";
            }
            longest = Math.max(longest, delivery.hours().likely());
        }
        return sites.isEmpty() ? "-" : Figures.duration(longest);
    }
}
