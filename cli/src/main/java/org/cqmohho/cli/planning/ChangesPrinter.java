package org.cqmohho.cli.planning;

import static org.cqmohho.cases.internal.text.Figures.brief;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.io.TextTable;
import org.cqmohho.cli.result.Changes;
import org.cqmohho.cli.result.Demand;
import org.cqmohho.cli.result.Names;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.SitingCase;
import org.cqmohho.siting.Violation;

/** Prints how a plan differs from another: what opens and closes, where stock goes, and who moves. */
record ChangesPrinter(SitingCase sitingCase, Changes changes, PrintWriter out) {
    private static final int MOST_NAMED = 10;
    private static final int MOST_LISTED = 5;

    /** Prints each measure beside its value today, and then all that changes. */
    void printBesideToday() {
        out.println("Beside today's plan:");
        printMeasures("today", "proposed");
        // Which centers, and how many, are to be open is what the user has just asked for.
        List<Violation> faults = changes.today().assessment().allViolations().stream()
                .filter(fault -> fault.kind() != Violation.Kind.OPEN_COUNT && fault.kind() != Violation.Kind.STATUS)
                .toList();
        if (changes.today().isWhole() && !faults.isEmpty()) {
            out.println("  Today's plan breaks a constraint: "
                    + Names.printable(faults.get(0).message())
                    + (faults.size() > 1 ? "; and " + Figures.count(faults.size() - 1) + " more." : "."));
        }
        printCenters();
        if (Arrays.equals(changes.today().plan().open(), changes.proposal().open())
                && changes.gone().isEmpty()) {
            out.println("The same centers stay open.");
        }
        // Over scenarios a site has no one center that it could be told of.
        if (sitingCase.scenarioCount() == 1 || sitingCase.question().names(Goal.MOVED)) {
            printMoves();
        }
    }

    /** Prints what the question names, under these headings. */
    void printMeasures(String before, String after) {
        Demand demand = new Demand(sitingCase);
        TextTable table = new TextTable("<>>", "measure", before, after);
        Question question = sitingCase.question();
        for (Changes.Figure figure : changes.measures()) {
            Goal measure = figure.measure();
            if (question.goals().contains(measure)
                    || question.limits().containsKey(measure)
                    || measure.equals(Goal.CENTERS)) {
                table.add(
                        Names.printable(measure.id()),
                        demand.explain(measure, figure.today(), changes.today().plan()),
                        demand.explain(measure, figure.proposed(), changes.proposal()));
            }
        }
        table.print(out);
        changes.today().caveat().ifPresent(caveat -> out.println("  " + caveat));
    }

    void printCenters() {
        printNames("It opens ", changes.opened().stream().map(Names::of).toList());
        printNames("It closes ", changes.closed().stream().map(Names::of).toList());
        printNames(
                "It does without ",
                changes.gone().stream().map(Names::printable).toList());
        printNames(
                "It changes ",
                changes.resized().stream()
                        .map(resize -> Names.of(resize.from()) + " to " + Names.ofOption(resize.to()))
                        .toList());
        List<Changes.Restock> restocked = changes.restocked();
        if (!restocked.isEmpty()) {
            out.println("It changes the stock of " + Figures.count(restocked.size(), "center") + ":");
            printFirst(
                    restocked,
                    change -> Names.of(change.center()) + ": from " + brief(change.today()) + " to "
                            + brief(change.proposed()));
        }
    }

    void printMoves() {
        List<Changes.Move> moves = changes.moves().stream()
                .filter(move -> !move.staysInPlace(sitingCase))
                .toList();
        double moved = moves.stream().mapToDouble(Changes.Move::quantity).sum();
        out.println(
                moves.isEmpty()
                        ? "No site moves."
                        : "It moves a demand of " + brief(moved) + (sitingCase.scenarioCount() > 1 ? " on average" : "")
                                + ", at " + Figures.count(moves.size(), "site") + ":");
        printFirst(moves, this::describe);
        if (moves.size() < changes.moves().size() && sitingCase.question().names(Goal.MOVED)) {
            out.println("'moved' also counts " + brief(changes.movedQuantity() - moved)
                    + " that stays at its place, with another option.");
        }
    }

    private String describe(Changes.Move move) {
        List<String> to = move.to().stream()
                .map(center -> Names.of(sitingCase.centers().get(center)))
                .toList();
        List<String> from = move.from().stream().map(this::nameOf).toList();
        return Names.of(sitingCase.sites().get(move.site())) + ": " + brief(move.quantity()) + " from "
                + Names.some(from, 2) + " to " + (to.isEmpty() ? "no center" : Names.some(to, 2));
    }

    private String nameOf(String centerId) {
        int center = sitingCase.centerIndex(centerId);
        return center < 0
                ? Names.printable(centerId)
                : Names.of(sitingCase.centers().get(center));
    }

    private void printNames(String verb, List<String> names) {
        if (!names.isEmpty()) {
            out.println(verb + Names.some(names, MOST_NAMED) + ".");
        }
    }

    private <T> void printFirst(List<T> changed, Function<T, String> words) {
        changed.stream().limit(MOST_LISTED).forEach(change -> out.println("  " + words.apply(change)));
        if (changed.size() > MOST_LISTED) {
            out.println("  and " + Figures.count(changed.size() - MOST_LISTED) + " more");
        }
    }
}
