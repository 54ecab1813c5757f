package org.cqmohho.cli.planning;

import static org.cqmohho.cases.internal.text.Figures.brief;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.io.TextTable;
import org.cqmohho.cli.result.Names;
import org.cqmohho.cli.result.ResultFormat;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Delivery;
import org.cqmohho.siting.Depot;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.Site;
import org.cqmohho.siting.SitingCase;

/** Prints a plan by center: the paper's table 8, with the sites where they are few. */
final class PlanPrinter {
    private static final int MOST_CENTERS = 15;
    private static final int MOST_SITES = 60;

    private PlanPrinter() {}

    static void print(SitingCase sitingCase, Plan plan, PrintWriter out) {
        if (ResultFormat.of(sitingCase).hasScenarios()) {
            new LayoutPrinter(sitingCase, plan).print(out);
            return;
        }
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
            table.add(
                    nameWithFleet(depot.center()),
                    brief(depot.deliveries().size()),
                    brief(depot.load()),
                    capacity == null ? "no limit" : brief(capacity),
                    capacity == null ? "-" : Figures.percent(depot.fullness()),
                    longestTime(sitingCase, depot.deliveries()));
            if (withSites) {
                addSites(sitingCase, depot, table);
            }
        }
        table.print(out);
        if (!withSites && depots.size() > MOST_CENTERS) {
            out.println("  and " + Figures.count(depots.size() - MOST_CENTERS, "more center"));
        }
    }

    private static String nameWithFleet(Center center) {
        return Names.of(center) + (center.vehicles() == 1 ? "" : ", " + Figures.count(center.vehicles(), "vehicle"));
    }

    private static List<Depot> busiest(List<Depot> depots) {
        return depots.stream()
                .sorted(Comparator.comparingDouble(depot -> -depot.load().likely()))
                .limit(MOST_CENTERS)
                .toList();
    }

    private static void addSites(SitingCase sitingCase, Depot depot, TextTable table) {
        for (Plan.Share sent : depot.deliveries()) {
            Site site = sitingCase.sites().get(sent.site());
            String name = Names.of(site) + (sent.share() < 1 ? " (" + Figures.percentAtLeast(sent.share()) + ")" : "");
            String time = longestTime(sitingCase, List.of(sent));
            table.add("  - " + name, "", brief(site.demand().times(sent.share())), "", "", time);
        }
    }

    /** Returns the time of the slowest of these deliveries, as the goals count it. A user's plan may hold pairs without a link. */
    private static String longestTime(SitingCase sitingCase, List<Plan.Share> deliveries) {
        double longest = 0;
        for (Plan.Share sent : deliveries) {
            Delivery delivery = sitingCase.delivery(sent.center(), sent.site()).orElse(null);
            if (delivery == null) {
                return "no road";
            }
            longest = Math.max(longest, delivery.value(Goal.SLOWEST));
        }
        return deliveries.isEmpty() ? "-" : Figures.duration(longest);
    }
}
