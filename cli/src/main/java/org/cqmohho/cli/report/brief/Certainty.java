package org.cqmohho.cli.report.brief;

import static org.cqmohho.cli.report.brief.Proposal.listed;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.result.Caveats;
import org.cqmohho.cli.result.GoalWords;
import org.cqmohho.cli.result.Outcome;
import org.cqmohho.cli.result.SearchEnd;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Robustness;

/** Says what the proposal was chosen for, and how far that is proved. */
final class Certainty {
    /** Figures this near, as a share, are told as the same. */
    private static final double ALIKE = 5e-4;

    private Certainty() {}

    static String of(Proposal proposal, SearchEnd end, int warnings) {
        Outcome outcome = proposal.outcome;
        List<String> sentences = new ArrayList<>();
        List<String> limits = new ArrayList<>();
        outcome.question().limits().forEach((measure, most) -> limits.add(limit(proposal, measure, most)));
        List<String> aims = outcome.goals().stream().map(Certainty::aim).toList();
        sentences.add("The aim was " + listed(aims, Integer.MAX_VALUE)
                + (limits.isEmpty() ? "" : ", with " + listed(limits, Integer.MAX_VALUE)) + ".");
        sentences.add(end.isCutShort() ? "The search was cut short, so better plans may well exist." : proof(outcome));
        if (proposal.sitingCase.scenarioCount() > 1) {
            sentences.add(proposal.appraisal
                    .refits()
                    .map(Certainty::otherDisasters)
                    .orElse("How it would do in other disasters than these is not known."));
        }
        for (String caveat : new Caveats(proposal.sitingCase, proposal.labels::of).of(proposal.plan)) {
            // What follows the finding is for whoever runs the program.
            sentences.add(caveat.replaceFirst(" [^.]*--.*", ""));
        }
        if (warnings > 0) {
            sentences.add("The full report lists " + Figures.count(warnings, "warning") + " about the data.");
        }
        return String.join(" ", sentences);
    }

    private static String proof(Outcome outcome) {
        if (outcome.goals().size() == 1) {
            String proof = outcome.proof(outcome.goals().get(0));
            return proof.startsWith("no ")
                    ? "This plan is the best that was found; " + proof + "."
                    : "On the data given, this plan is " + proof + ".";
        }
        int others = outcome.plans().size() - 1;
        return (outcome.exact() ? "It is proved that no plan does" : "No plan was found that does")
                + " better on one aim without doing worse on another."
                + (others == 0
                        ? ""
                        : " The full report has " + Figures.count(others, "other plan") + " that "
                                + (others == 1 ? "weighs" : "weigh") + " them differently.");
    }

    private static String otherDisasters(Robustness refits) {
        Goal measure = refits.measure();
        String unseen = "In disasters that were kept out of the planning, plans made in this way "
                + compared(refits, refits.unseenShareMet(), refits.unseen(measure)) + ".";
        return refits.meanShareMet().isEmpty()
                ? unseen
                : unseen + " A plan made for the average disaster alone would "
                        + compared(
                                refits,
                                refits.meanShareMet().getAsDouble(),
                                refits.forMean(measure).orElseThrow())
                        + ".";
    }

    /** A layout that sends less also travels less, so what is sent is compared first. */
    private static String compared(Robustness refits, double shareMet, double value) {
        if (Math.abs(shareMet - refits.fittedShareMet()) > ALIKE) {
            return "meet " + Figures.percentAtLeast(shareMet) + " of the need, against this plan's "
                    + Figures.percentAtLeast(refits.fittedShareMet());
        }
        double fitted = refits.fitted(refits.measure());
        if (Math.abs(value - fitted) <= ALIKE * fitted) {
            return "do as well as this plan";
        }
        return "meet as much need as this plan, and do "
                + (fitted > 0 ? Figures.percent(Math.abs(value / fitted - 1)) + " " : "")
                + (value > fitted ? "worse" : "better") + " on " + noun(refits.measure());
    }

    private static String noun(Goal measure) {
        return switch (measure.isOwn() ? "" : measure.id()) {
            case "urgency" -> "waiting time";
            case "economic" -> "cost";
            default -> GoalWords.of(measure).title().toLowerCase(Locale.ROOT);
        };
    }

    private static String aim(Goal goal) {
        String plain =
                switch (goal.base().isOwn() ? "" : goal.base().id()) {
                    case "urgency" -> "the shortest wait";
                    case "economic" -> "the lowest cost";
                    case "distance" -> "the shortest distances";
                    case "moved" -> "the least change";
                    case "missed" -> "the best chance of a free vehicle";
                    default -> GoalWords.of(goal.base()).least();
                };
        return plain + (goal.isWorst() ? " in the worst disaster" : "");
    }

    private static String limit(Proposal proposal, Goal measure, double most) {
        String amount = GoalWords.of(measure).show(most);
        return switch (measure.isOwn() && !measure.id().equals(Goal.VEHICLES.id()) ? "" : measure.id()) {
            case "vehicles", "centers" -> "at most " + amount + " " + measure.id();
            case "stock" -> "at most " + proposal.amount(most) + " in stock";
            default -> noun(measure) + " at most " + amount;
        };
    }
}
