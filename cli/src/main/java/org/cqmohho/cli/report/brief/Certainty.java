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

/** Says what the proposal was chosen for, and how far that is proved. */
final class Certainty {
    private Certainty() {}

    static String of(Proposal proposal, SearchEnd end, int warnings) {
        Outcome outcome = proposal.outcome;
        List<String> sentences = new ArrayList<>();
        List<String> limits = new ArrayList<>();
        outcome.question().limits().forEach((measure, most) -> limits.add(limit(measure, most)));
        List<String> aims = outcome.goals().stream().map(Certainty::aim).toList();
        sentences.add("The aim was " + listed(aims, Integer.MAX_VALUE)
                + (limits.isEmpty() ? "" : ", with " + listed(limits, Integer.MAX_VALUE)) + ".");
        sentences.add(end.isCutShort() ? "The search was cut short, so better plans may well exist." : proof(outcome));
        sentences.addAll(proposal.appraisal.robustness());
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

    private static String limit(Goal measure, double most) {
        GoalWords words = GoalWords.of(measure);
        return words.title().toLowerCase(Locale.ROOT) + " at most " + words.show(most);
    }
}
