package org.cqmohho.cli.report.brief;

import static org.cqmohho.cli.report.brief.Proposal.capitalised;
import static org.cqmohho.cli.report.brief.Proposal.listed;
import static org.cqmohho.cli.report.brief.Proposal.number;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.report.Asked;
import org.cqmohho.cli.report.CenterLabels;
import org.cqmohho.cli.report.Difference;
import org.cqmohho.cli.result.Changes;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Plan;

/** What the reader is asked to decide: a heading, and the sentences that name the places. */
final class Decision {
    private static final int MOST_NAMED = 10;

    private final Proposal proposal;
    private final CenterLabels labels;
    private final Plan plan;
    private final List<String> acts = new ArrayList<>();
    private final List<String> sentences = new ArrayList<>();

    Decision(Proposal proposal) {
        this.proposal = proposal;
        labels = proposal.labels;
        plan = proposal.plan;
        proposal.appraisal.changes().ifPresentOrElse(this::change, this::open);
    }

    String heading() {
        return capitalised(listed(acts, Integer.MAX_VALUE));
    }

    String details() {
        return String.join(" ", sentences);
    }

    private void open() {
        List<Center> open = Arrays.stream(plan.open())
                .mapToObj(proposal.sitingCase.centers()::get)
                .toList();
        List<Center> added = open.stream()
                .filter(center -> center.status() != Center.Status.REQUIRED)
                .toList();
        int kept = open.size() - added.size();
        if (kept == 0) {
            acts.add("open " + Figures.count(added.size(), "center"));
        } else {
            acts.add((added.isEmpty() ? "keep" : "add " + Figures.count(added.size(), "center") + " to") + " the "
                    + (kept == 1 ? "one that exists" : Figures.count(kept) + " that exist"));
        }
        if (plan.hasStock()) {
            holdStock();
        } else {
            name("Open", added.stream().map(labels::of).toList());
        }
    }

    private void holdStock() {
        acts.add("hold "
                + proposal.amount(
                        Arrays.stream(plan.open()).mapToDouble(plan::stock).sum()) + " in stock");
        name(
                "Stock",
                Arrays.stream(plan.open())
                        .boxed()
                        .sorted(Comparator.comparingDouble(center -> -plan.stock(center)))
                        .map(center -> number(plan.stock(center)) + " at " + labels.of(center))
                        .toList());
    }

    private void change(Changes changes) {
        act("open", changes.opened().stream().map(labels::of).toList());
        List<String> lost = new ArrayList<>(changes.gone());
        List<String> closed = new ArrayList<>();
        changes.closed()
                .forEach(center -> (center.status() == Center.Status.EXCLUDED ? lost : closed).add(labels.of(center)));
        act("close", closed);
        act("resize", changes.resized().stream().map(this::resize).toList());
        boolean keepsCenters = acts.isEmpty();
        if (keepsCenters) {
            acts.add(lost.isEmpty() ? "keep today's centers" : "keep the centers that are left");
        }
        name("No longer available", lost);
        if (!changes.restocked().isEmpty()
                || (plan.hasStock() && !changes.today().plan().hasStock())) {
            holdStock();
        }
        List<Changes.Move> moves = changes.moves().stream()
                .filter(move -> !labels.staysInPlace(move))
                .toList();
        if (!moves.isEmpty() && Asked.of(proposal.sitingCase).moves()) {
            String moved = proposal.amount(quantityOf(moves));
            if (keepsCenters || proposal.sitingCase.question().names(Goal.MOVED)) {
                acts.add("reassign " + moved);
            }
            sentences.add("The center changes for " + moved + trips(moves) + ".");
        }
    }

    private static double quantityOf(List<Changes.Move> moves) {
        return moves.stream().mapToDouble(Changes.Move::quantity).sum();
    }

    /** Says nothing where one of them has no trip, today or in the proposal. */
    private static String trips(List<Changes.Move> moves) {
        double today = 0;
        double proposed = 0;
        for (Changes.Move move : moves) {
            today += move.quantity() * move.hoursToday();
            proposed += move.quantity() * move.hoursProposed();
        }
        double moved = quantityOf(moves);
        return Double.isNaN((today + proposed) / moved)
                ? ""
                : ", whose average trip goes from " + Difference.time(today / moved) + " to "
                        + Difference.time(proposed / moved);
    }

    private void act(String verb, List<String> centers) {
        if (!centers.isEmpty()) {
            acts.add(verb + " " + (acts.isEmpty() ? Figures.count(centers.size(), "center") : centers.size()));
            name(capitalised(verb), centers);
        }
    }

    private String resize(Changes.Resize resize) {
        int from = proposal.sitingCase.centerIndex(resize.from().id());
        int to = proposal.sitingCase.centerIndex(resize.to().id());
        return labels.place(to) + " (from " + labels.option(from) + " to " + labels.option(to) + ")";
    }

    private void name(String what, List<String> places) {
        if (!places.isEmpty()) {
            sentences.add(what + ": " + listed(places, MOST_NAMED) + ".");
        }
    }
}
