package org.cqmohho.cli.planning;

import static org.cqmohho.cases.internal.text.Figures.brief;
import static org.cqmohho.cases.internal.text.Figures.percent;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.io.TextTable;
import org.cqmohho.cli.result.Names;
import org.cqmohho.cli.result.Safety;
import org.cqmohho.cli.result.StressCsv;
import org.cqmohho.siting.CenterLoss;
import org.cqmohho.siting.Depot;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.Reliability;
import org.cqmohho.siting.Stress;

/** Prints the three answers of {@code stress}. */
final class StressPrinter {
    private static final int MOST_LOSSES = 25;
    private static final int MOST_UNSERVED = 6;
    private static final int MOST_OVERFLOWS = 5;

    private final Stress stress;
    private final List<Goal> shown;
    private final PrintWriter out;

    StressPrinter(Question question, Stress stress, PrintWriter out) {
        this.stress = stress;
        this.out = out;
        List<Goal> asked = StressCsv.movable(question.measures().stream()
                .filter(measure ->
                        question.goals().contains(measure) || question.limits().containsKey(measure))
                .toList());
        shown = asked.isEmpty() ? Question.paper().goals() : asked;
    }

    void printLosses(List<CenterLoss> losses) {
        List<CenterLoss> gravest = losses.stream()
                .sorted(Comparator.comparingDouble(
                                (CenterLoss loss) -> -loss.unservedDemand().likely())
                        .thenComparingDouble(loss -> -loss.added(shown.get(0))))
                .limit(MOST_LOSSES)
                .toList();
        out.println();
        out.println("If one center is lost, and its sites move to the other open centers as room and reach allow:");
        List<String> headings = new ArrayList<>(List.of("lost center", "sites", "unserved"));
        shown.forEach(measure -> headings.add(Names.printable(measure.id())));
        TextTable table = new TextTable("<" + ">".repeat(headings.size() - 1), headings.toArray(String[]::new));
        for (CenterLoss loss : gravest) {
            List<String> cells = new ArrayList<>(List.of(
                    Names.of(loss.lost().center()),
                    brief(loss.lost().deliveries().size()),
                    brief(loss.unserved().size())));
            shown.forEach(measure -> cells.add(change(loss, measure)));
            table.add(cells.toArray(String[]::new));
        }
        table.print(out);
        if (losses.size() > gravest.size()) {
            out.println("  and " + (losses.size() - gravest.size()) + " more, which matter less. --out writes all.");
        }
        boolean countsUnserved = shown.contains(Goal.UNMET) || shown.contains(Goal.UNCOVERED);
        out.println("  The costs are those added by the sites that move" + (countsUnserved ? ", or go without." : "."));
        gravest.forEach(this::printUnserved);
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
                + " before the plan breaks, first at " + Names.of(fullest.center()) + ".");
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

    private String change(CenterLoss loss, Goal measure) {
        double added = loss.added(measure);
        if (added == 0) {
            return loss.unserved().size() == loss.lost().deliveries().size() ? "-" : "0";
        }
        String sign = added > 0 ? "+" : "";
        double before = stress.assessment().value(measure);
        return sign
                + (measure.equals(Goal.SLOWEST) ? Figures.duration(added) : brief(added))
                + (before > 0 ? " (" + sign + percent(added / before) + ")" : "");
    }
}
