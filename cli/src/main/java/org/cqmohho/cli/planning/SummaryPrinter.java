package org.cqmohho.cli.planning;

import static org.cqmohho.cases.internal.text.Figures.brief;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cqmohho.cases.internal.input.LoadedCase;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.io.TextTable;
import org.cqmohho.cli.result.Appraisal;
import org.cqmohho.cli.result.Costs;
import org.cqmohho.cli.result.Demand;
import org.cqmohho.cli.result.GoalWords;
import org.cqmohho.cli.result.Names;
import org.cqmohho.cli.result.Outcome;
import org.cqmohho.cli.result.QuestionWords;
import org.cqmohho.cli.result.ResultFormat;
import org.cqmohho.cli.result.Safety;
import org.cqmohho.cli.result.ScoredPlan;
import org.cqmohho.cli.result.SearchEnd;
import org.cqmohho.cli.tasks.GivenPlan;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.SitingCase;

/** Prints what a solve found: the named plans (the paper's table 7), what is proved of them, and the picked one. */
final class SummaryPrinter {
    private static final int MOST_STEPS = 30;
    private static final String UNSENT = "demand unmet";
    private static final Map<Goal, String> BEST_PLANS =
            Map.of(Goal.URGENCY, "fastest plan", Goal.ECONOMIC, "cheapest plan", Goal.DISTANCE, "shortest plan");

    private final Outcome outcome;
    private final SearchEnd end;
    private final PrintWriter out;
    private final Demand demand;
    /** The goals but for the number of centers, which every table shows anyway. */
    private final List<Goal> shown;

    SummaryPrinter(Outcome outcome, SearchEnd end, PrintWriter out) {
        this.end = end;
        this.outcome = outcome;
        this.out = out;
        demand = new Demand(outcome.sitingCase());
        shown = outcome.goals().stream()
                .filter(goal -> !goal.equals(Goal.CENTERS))
                .toList();
    }

    /** Prints the case's size, which columns were used, and any question but the paper's. */
    static void printCase(LoadedCase loaded, PrintWriter out) {
        printCase(loaded, loaded.sitingCase(), out);
    }

    /** Prints the same for the case that judges a user's plan, and what was assumed of that plan. */
    static void printCase(GivenPlan given, PrintWriter out) {
        printCase(given.loaded(), given.sitingCase(), out);
        given.notes().forEach(out::println);
    }

    private static void printCase(LoadedCase loaded, SitingCase sitingCase, PrintWriter out) {
        out.println(Names.printable(loaded.name()) + ": "
                + Figures.count(sitingCase.centers().size(), "candidate center") + ", "
                + Figures.count(sitingCase.sites().size(), "site")
                + (sitingCase.scenarios().isEmpty()
                        ? ""
                        : ", " + Figures.count(sitingCase.scenarioCount(), "scenario")));
        for (String note : loaded.notes()) {
            out.println("  " + Names.printable(note));
        }
        if (!sitingCase.hasLinks()) {
            out.println(
                    "  Distances are straight lines, and roads are longer. For real ones, add --roads region.osm.pbf.");
        }
        if (ResultFormat.of(sitingCase).statesQuestion()) {
            out.println(Names.printable(new QuestionWords(sitingCase.question()).sentences()));
        }
    }

    void print(String chosenBy, Appraisal appraisal) {
        end.caveat().ifPresent(caveat -> out.println(caveat + System.lineSeparator()));
        if (outcome.goals().size() == 1) {
            printAnswer();
        } else {
            printFront();
            out.println();
            out.println("Picked plan " + (outcome.chosen() + 1) + " (" + chosenBy + "):");
        }
        PlanPrinter.print(outcome.sitingCase(), outcome.chosenPlan().plan(), out);
        ServicePrinter.print(outcome.sitingCase(), outcome.chosenPlan().plan(), appraisal.assessment(), out);
        if (!outcome.format().statesQuestion() || outcome.sitingCase().scenarioCount() > 1) {
            out.println();
        }
        out.println("  " + Names.printable(appraisal.oneMoreCenter(Names::of)));
        ServicePrinter.printCaveats(outcome.sitingCase(), outcome.chosenPlan().plan(), out);
        appraisal.safety().ifPresent(this::printSafety);
        if (!appraisal.robustness().isEmpty()) {
            out.println();
            appraisal.robustness().forEach(sentences -> out.println(Names.printable(sentences)));
        }
        appraisal.changes().ifPresent(changes -> {
            out.println();
            new ChangesPrinter(outcome.sitingCase(), changes, out).printBesideToday();
        });
    }

    private void printAnswer() {
        ScoredPlan only = outcome.chosenPlan();
        Goal goal = outcome.goals().get(0);
        out.println(goal.id() + ": " + demand.explain(goal, only.costs().get(goal), only.plan()) + ", "
                + outcome.proof(goal));
        out.println();
        out.println("The plan opens " + Figures.count(only.plan().open().length, "center") + ":");
    }

    private void printFront() {
        int size = outcome.plans().size();
        String every = new QuestionWords(outcome.question()).everyGoal();
        if (size > 1) {
            out.println(Figures.count(size, "plan") + ", none better than another on " + every + ":");
        } else if (end.isCutShort()) {
            out.println("1 plan so far:");
        } else {
            out.println(outcome.keepsEveryBest() ? "1 plan, the best found on " + every + ":" : "1 plan was kept:");
        }
        printNamed();
        out.println();
        int width = outcome.goals().stream()
                .mapToInt(goal -> bestPlan(goal).length())
                .max()
                .orElseThrow();
        for (Goal goal : outcome.goals()) {
            out.println("  " + bestPlan(goal) + ": "
                    + " ".repeat(width - bestPlan(goal).length()) + outcome.proof(goal));
        }
        if (outcome.exact()) {
            out.println("  The front is proved complete: no other plan beats any of these.");
        }
        if (size > 1 && outcome.goals().size() == 2 && shown.size() == 1) {
            printSteps(shown.get(0));
        }
    }

    private void printNamed() {
        List<String> headings = new ArrayList<>(List.of("pick", "plan", "centers"));
        String km = outcome.sitingCase().hasEstimatedDistances() ? " km (estimated)" : " km";
        shown.forEach(
                goal -> headings.add(goal.id() + (GoalWords.of(goal).unit().equals("km") ? km : "")));
        if (showsUnsent()) {
            headings.add(UNSENT);
        }
        TextTable table = new TextTable("<" + ">".repeat(headings.size() - 1), headings.toArray(String[]::new));
        Map<Integer, String> namesOfPlans = new LinkedHashMap<>();
        outcome.picks().forEach((name, index) -> namesOfPlans.merge(index, name, SummaryPrinter::joined));
        if (outcome.weights() != null) {
            namesOfPlans.merge(outcome.chosen(), "weights", SummaryPrinter::joined);
        }
        namesOfPlans.forEach((index, names) -> table.add(row(names, index)));
        Costs worst = outcome.worst();
        if (worst != null && !outcome.format().statesQuestion()) {
            List<String> cells = new ArrayList<>(List.of("worst", "-", "-"));
            shown.forEach(goal -> cells.add(brief(worst.get(goal))));
            table.add(cells.toArray(String[]::new));
        }
        table.print(out);
    }

    private String[] row(String name, int index) {
        ScoredPlan scored = outcome.plans().get(index);
        List<String> cells = new ArrayList<>(
                List.of(name, Integer.toString(index + 1), brief(scored.plan().open().length)));
        for (Goal goal : shown) {
            double value = scored.costs().get(goal);
            cells.add(
                    GoalWords.of(goal).unit().equals("km") ? brief(value) : demand.explain(goal, value, scored.plan()));
        }
        if (showsUnsent()) {
            cells.add(demand.unsent(scored.plan()));
        }
        return cells.toArray(String[]::new);
    }

    /** Where unmet is a goal, its own column says what is sent. */
    private boolean showsUnsent() {
        return outcome.question().allowsShortage() && !shown.contains(Goal.UNMET);
    }

    private static String joined(String names, String name) {
        return names + ", " + name;
    }

    /** Prints a front of two goals, of which one is the number of centers. */
    private void printSteps(Goal goal) {
        List<ScoredPlan> plans = outcome.plans();
        List<Integer> ascending = IntStream.range(0, plans.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        index -> plans.get(index).costs().get(Goal.CENTERS)))
                .limit(MOST_STEPS)
                .toList();
        out.println();
        out.println("What each further center buys:");
        TextTable table = new TextTable(">>>>", "centers", "plan", goal.id(), "gain");
        double before = Double.NaN;
        for (int index : ascending) {
            ScoredPlan scored = plans.get(index);
            double value = scored.costs().get(goal);
            table.add(
                    brief(scored.plan().open().length),
                    Integer.toString(index + 1),
                    demand.explain(goal, value, scored.plan())
                            + (showsUnsent() ? ", " + demand.unsent(scored.plan()) + " unmet" : ""),
                    Double.isNaN(before) ? "" : GoalWords.of(goal).show(before - value));
            before = value;
        }
        table.print(out);
        if (plans.size() > MOST_STEPS) {
            out.println("  and " + (plans.size() - MOST_STEPS) + " more in front.csv");
        }
    }

    private void printSafety(Safety safety) {
        out.println();
        out.println(safety.verdict());
        safety.advice().ifPresent(out::println);
    }

    private static String bestPlan(Goal goal) {
        return BEST_PLANS.getOrDefault(goal, "best on " + goal.id());
    }
}
