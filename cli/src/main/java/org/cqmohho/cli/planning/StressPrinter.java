package org.cqmohho.cli.planning;

import static org.cqmohho.cli.result.Figures.brief;
import static org.cqmohho.cli.result.Figures.percent;

import java.io.PrintWriter;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cqmohho.cli.io.TextTable;
import org.cqmohho.cli.result.Figures;
import org.cqmohho.siting.Assessment;
import org.cqmohho.siting.CapacityRule;
import org.cqmohho.siting.CenterLoss;
import org.cqmohho.siting.Depot;
import org.cqmohho.siting.Objective;
import org.cqmohho.siting.Reliability;

/** Prints the three answers of {@code stress}. */
final class StressPrinter {
    private static final int MOST_LOSSES = 25;
    private static final int MOST_UNSERVED = 6;
    private static final int MOST_OVERFLOWS = 5;

    private final PrintWriter out;

    StressPrinter(PrintWriter out) {
        this.out = out;
    }

    void printLosses(List<CenterLoss> losses, Assessment whole) {
        List<CenterLoss> gravest = losses.stream()
                .sorted(Comparator.comparingDouble(
                                (CenterLoss loss) -> -loss.unservedDemand().likely())
                        .thenComparingDouble(loss -> -loss.added(Objective.URGENCY)))
                .limit(MOST_LOSSES)
                .toList();
        out.println();
        out.println("If one center is lost, and its sites move to the other open centers as room and reach allow:");
        TextTable table =
                new TextTable("<>>>>>", "lost center", "sites", "unserved", "urgency", "economic", "distance");
        for (CenterLoss loss : gravest) {
            table.add(
                    Names.of(loss.lost().center()),
                    brief(loss.lost().sites().size()),
                    brief(loss.unserved().size()),
                    change(loss, whole, Objective.URGENCY),
                    change(loss, whole, Objective.ECONOMIC),
                    change(loss, whole, Objective.DISTANCE));
        }
        table.print(out);
        if (losses.size() > gravest.size()) {
            out.println("  and " + (losses.size() - gravest.size()) + " more, which matter less. --out writes all.");
        }
        out.println("  The costs are those added by the sites that move.");
        gravest.forEach(this::printUnserved);
    }

    void printHeadroom(List<Depot> depots, CapacityRule rule) {
        out.println();
        Depot fullest = Collections.max(depots, Comparator.comparingDouble(depot -> depot.fullness(rule)));
        if (fullest.fullness(rule) == 0) {
            out.println("Demand can rise without limit: no center that sends anything has a capacity.");
            return;
        }
        // Rounded down, so that the plan does hold at the printed figure.
        double rise = Math.floor(Math.max(0, 1 / fullest.fullness(rule) - 1) * 1000 + 1e-9) / 1000;
        out.println("All demands can rise by " + (rise == 0 ? "less than 0.1%" : percent(rise))
                + " before the plan breaks, first at " + Names.of(fullest.center()) + ".");
    }

    void printReliability(List<Depot> depots, Reliability reliability) {
        out.println();
        if (depots.stream().noneMatch(Reliability::canOverflow)) {
            out.println("The plan holds for every demand and capacity within the triangles.");
            return;
        }
        out.println("With demands and capacities drawn from their triangles, it holds in " + brief(reliability.held())
                + " of " + Figures.count(reliability.samples(), "draw") + ": " + percent(reliability.share()));
        out.println("(95% confidence: " + percent(reliability.confidenceLimit(-1)) + " to "
                + percent(reliability.confidenceLimit(1)) + ").");
        IntStream.range(0, depots.size())
                .filter(depot -> reliability.overflows().get(depot) > 0)
                .boxed()
                .sorted(Comparator.comparingInt(
                        depot -> -reliability.overflows().get(depot)))
                .limit(MOST_OVERFLOWS)
                .forEach(depot -> out.println("  " + Names.of(depots.get(depot).center()) + " overflows in "
                        + Figures.count(reliability.overflows().get(depot), "draw")));
        out.println("For a plan that always holds, solve with --capacity-rule worst-case.");
    }

    private void printUnserved(CenterLoss loss) {
        if (loss.unserved().isEmpty()) {
            return;
        }
        out.println();
        out.println("Without " + Names.of(loss.lost().center()) + ", a quantity of " + brief(loss.unservedDemand())
                + " goes unserved" + (loss.isProved() ? ":" : " (the least found, not proved):"));
        out.println("  " + Names.some(loss.unserved().stream().map(Names::of).toList(), MOST_UNSERVED));
        loss.standIn().ifPresent(center -> out.println("  Opening " + Names.of(center) + " would cover that."));
    }

    private static String change(CenterLoss loss, Assessment whole, Objective objective) {
        double added = loss.added(objective);
        if (added == 0) {
            return loss.unserved().size() == loss.lost().sites().size() ? "-" : "0";
        }
        String sign = added > 0 ? "+" : "";
        double before = whole.objective(objective);
        return sign + brief(added) + (before > 0 ? " (" + sign + percent(added / before) + ")" : "");
    }
}
