package org.cqmohho.cli.result;

import static org.cqmohho.cases.internal.text.Figures.brief;

import java.util.ArrayList;
import java.util.List;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.Robustness;
import org.cqmohho.siting.SitingCase;

/** Says how a plan does on scenarios that it was not fitted to, and what it gains over planning for the mean. */
public record RobustnessWords(SitingCase sitingCase, Robustness robustness) {
    /** Figures this near, as a share, are told as the same. */
    private static final double ALIKE = 5e-4;

    public List<String> sentences() {
        List<String> sentences = new ArrayList<>(List.of(unseen()));
        Goal measure = robustness.measure();
        robustness.meanPlan().ifPresent(forMean -> sentences.add(mean(forMean, measure)));
        if (!robustness.isThorough()) {
            sentences.add("These tests were cut short, so the other layouts may look worse than they are.");
        }
        return sentences;
    }

    private String unseen() {
        Goal measure = robustness.measure();
        return "Sending all that it can, this layout has "
                + figures(robustness.fitted(measure), robustness.fittedShareMet())
                + ". On scenarios that it was not fitted to, a layout chosen in the same way has "
                + figures(robustness.unseen(measure), robustness.unseenShareMet()) + ".";
    }

    private String mean(Plan forMean, Goal measure) {
        Service theirs = Service.of(sitingCase, forMean);
        double value = robustness.forMean(measure).orElseThrow();
        return "A layout planned for the mean demand, with no damage, has " + figures(value, theirs.shareMet()) + ". "
                + gain(theirs, value, measure);
    }

    /** A layout that sends less also travels less, so what is sent is compared first. */
    private String gain(Service theirs, double value, Goal measure) {
        double sent = robustness.fittedShareMet() * theirs.demand();
        double more = sent - theirs.sent();
        if (Math.abs(more) > ALIKE * Math.max(sent, theirs.sent())) {
            return "This one sends " + brief(Math.abs(more)) + (more > 0 ? " more" : " less") + " on average"
                    + (theirs.sent() > 0 ? " (" + Figures.percent(Math.abs(more) / theirs.sent()) + ")." : ".");
        }
        double saved = value - robustness.fitted(measure);
        if (Math.abs(saved) <= ALIKE * value) {
            return "Planning for the scenarios gains nothing over that.";
        }
        return "This one sends as much, and its " + measure.id() + " is "
                + (value > 0 ? Figures.percent(Math.abs(saved) / value) + " " : "")
                + (saved > 0 ? "lower." : "higher.");
    }

    private String figures(double value, double shareMet) {
        Goal measure = robustness.measure();
        return measure.id() + " " + GoalWords.of(measure).show(value) + " and meets " + Figures.percentAtLeast(shareMet)
                + " of the need";
    }
}
