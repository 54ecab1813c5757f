package org.cqmohho.cli.planning;

import static org.cqmohho.cases.internal.text.Figures.brief;
import static org.cqmohho.cases.internal.text.Figures.percent;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.io.TextTable;
import org.cqmohho.cli.result.Names;
import org.cqmohho.cli.result.OpenCenter;
import org.cqmohho.cli.result.ResultFormat;
import org.cqmohho.cli.result.Safety;
import org.cqmohho.cli.result.StressCsv;
import org.cqmohho.cli.tasks.LossPlans;
import org.cqmohho.siting.CenterLoss;
import org.cqmohho.siting.Depot;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.Reliability;
import org.cqmohho.siting.SitingCase;
import org.cqmohho.siting.Stress;
import org.jspecify.annotations.Nullable;

/** Prints the three answers of {@code stress}. */
final class StressPrinter {
    private static final int MOST_LOSSES = 25;
    private static final int MOST_TOLD = 3;
    private static final int MOST_UNSERVED = 6;
    private static final int MOST_OVERFLOWS = 5;

    private final SitingCase sitingCase;
    private final Stress stress;
    private final List<Goal> shown;
    private final Map<Integer, Integer> sitesOfCenter = new HashMap<>();
    private final PrintWriter out;

    StressPrinter(SitingCase sitingCase, Plan plan, Stress stress, PrintWriter out) {
        this.sitingCase = sitingCase;
        this.stress = stress;
        this.out = out;
        shown = StressCsv.shown(sitingCase.question());
        OpenCenter.allOf(sitingCase, plan).forEach(open -> sitesOfCenter.put(open.index(), open.sites()));
    }

    void printLosses(List<CenterLoss> losses, Map<Integer, StressCsv.Fallback> fallbacks) {
        List<CenterLoss> gravest =
                LossPlans.gravestFirst(losses, shown.get(0)).subList(0, Math.min(MOST_LOSSES, losses.size()));
        boolean isLayout = ResultFormat.of(sitingCase).hasScenarios();
        out.println();
        out.println(
                isLayout
                        ? "If one center is lost with all that it holds, and the others deliver as well as they can:"
                        : "If one center is lost, and its sites move to the other open centers as room and reach allow:");
        List<String> headings = new ArrayList<>(List.of("lost center", "sites", "unserved"));
        shown.forEach(measure -> headings.add(Names.printable(measure.id())));
        TextTable table = new TextTable("<" + ">".repeat(headings.size() - 1), headings.toArray(String[]::new));
        for (CenterLoss loss : gravest) {
            List<String> cells = new ArrayList<>(List.of(
                    Names.of(loss.lost().center()),
                    brief(sitesOf(loss)),
                    brief(loss.unserved().size())));
            shown.forEach(measure -> cells.add(change(loss, measure)));
            table.add(cells.toArray(String[]::new));
        }
        table.print(out);
        if (losses.size() > gravest.size()) {
            out.println("  and " + (losses.size() - gravest.size()) + " more, which matter less. --out writes all.");
        }
        boolean countsUnserved = shown.contains(Goal.UNMET) || shown.contains(Goal.UNCOVERED);
        if (sitingCase.scenarioCount() > 1) {
            out.println("  The costs are those added over the scenarios. A layout that sends less may also cost less.");
        } else if (Stream.of(Goal.MISSED, Goal.UNBACKED).anyMatch(sitingCase.question()::names)) {
            out.println("  The figures are what the loss adds, also at sites for which it was a backup.");
        } else {
            out.println(
                    "  The costs are those added by the sites that move" + (countsUnserved ? ", or go without." : "."));
        }
        // Where need outruns supply, every loss leaves some unserved.
        for (CenterLoss loss : gravest.subList(0, isLayout ? Math.min(MOST_TOLD, gravest.size()) : gravest.size())) {
            printUnserved(loss, fallbacks.get(loss.lost().index()));
        }
    }

    private int sitesOf(CenterLoss loss) {
        return sitesOfCenter.getOrDefault(loss.lost().index(), 0);
    }

    void printHeadroom() {
        out.println();
        Depot fullest = stress.fullest();
        if (fullest.fullness() == 0) {
            out.println("No rise in demand overflows a center: none that sends anything has a capacity.");
            return;
        }
        // Rounded down, so that the plan does hold at the printed figure.
        double rise = Math.floor(stress.headroom() * 1000 + 1e-9) / 1000;
        out.println("All demands can rise by " + (rise == 0 ? "less than 0.1%" : percent(rise))
                + " before the plan breaks, first at " + Names.of(fullest.center()) + inHardestScenario(fullest) + ".");
    }

    private String inHardestScenario(Depot depot) {
        String id = Names.idOfScenario(sitingCase, stress.hardestScenario(depot));
        return id.isEmpty() ? "" : ", in scenario " + Names.ofScenario(id);
    }

    void printSafety(Safety safety) {
        List<Depot> depots = stress.depots();
        Reliability reliability = safety.reliability();
        out.println();
        out.println(safety.verdict());
        if (!safety.isAtRisk()) {
            return;
        }
        out.println("The true share is, with 95% confidence, from " + percent(reliability.leastShare()) + " to "
                + percent(reliability.greatestShare()) + ".");
        IntStream.range(0, depots.size())
                .filter(depot -> reliability.overflows(depot) > 0)
                .boxed()
                .sorted(Comparator.comparingInt(depot -> -reliability.overflows(depot)))
                .limit(MOST_OVERFLOWS)
                .forEach(depot -> out.println("  " + Names.of(depots.get(depot).center()) + " overflows in "
                        + Figures.count(reliability.overflows(depot), "draw")));
        out.println(safety.advice().orElse("For a plan that always holds, solve with --credibility 1."));
    }

    private void printUnserved(CenterLoss loss, StressCsv.@Nullable Fallback fallback) {
        if (loss.unserved().isEmpty()) {
            return;
        }
        out.println();
        out.println("Without " + Names.of(loss.lost().center())
                + (ResultFormat.of(sitingCase).hasScenarios() ? ", a further " : ", a quantity of ")
                + brief(loss.unservedDemand()) + " goes unserved"
                + (sitingCase.scenarioCount() > 1 ? " on average" : "")
                + (loss.isProved() ? ":" : " (the least found, not proved):"));
        out.println("  " + Names.some(loss.unserved().stream().map(Names::of).toList(), MOST_UNSERVED));
        loss.standIn().ifPresent(center -> out.println("  Opening " + Names.of(center) + " would cover that."));
        if (fallback != null && fallback.unsent() == 0) {
            List<String> opened = fallback.opened().stream().map(Names::of).toList();
            out.println("  " + fallback.file() + " serves all. It moves " + brief(fallback.moved())
                    + (opened.isEmpty() ? "." : ", and opens " + Names.some(opened, MOST_UNSERVED) + "."));
        }
    }

    private String change(CenterLoss loss, Goal measure) {
        double added = loss.added(measure);
        if (added == 0) {
            boolean sendsNoMore = loss.unserved().size() == sitesOf(loss) && sitingCase.scenarioCount() == 1;
            return sendsNoMore ? "-" : "0";
        }
        String sign = added > 0 ? "+" : "";
        double before = stress.assessment().value(measure);
        return sign
                + (measure.equals(Goal.SLOWEST) ? Figures.duration(added) : brief(added))
                + (before > 0 ? " (" + sign + percent(added / before) + ")" : "");
    }
}
