package org.cqmohho.cli.result;

import java.util.Optional;
import org.cqmohho.StopReason;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.siting.SitingFront;

/**
 * How a search ended.
 *
 * @param seconds of the search alone
 * @param isCutShort whether it was stopped, with nothing proved, before it had searched. That it found nothing better
 *     then means nothing
 */
public record SearchEnd(StopReason reason, long evaluations, double seconds, int population, boolean isCutShort) {
    /** The default budget is enough by definition, so only one that the user gave can cut a search short. */
    public static SearchEnd of(SitingFront front, StopReason reason, int population, boolean givenBudget) {
        boolean finished = reason == StopReason.PROOF
                || reason == StopReason.STAGNATION
                || (!givenBudget && reason != StopReason.CANCELLED);
        boolean proved = front.isExact()
                || front.isProvedInfeasible()
                || (front.size() == 1 && front.goals().stream().allMatch(front::isProved));
        // A large case may get a whole front from few evaluations.
        boolean early = front.evaluations() < population
                && front.size() <= front.goals().size();
        return new SearchEnd(
                reason, front.evaluations(), front.elapsedNanos() / 1e9, population, early && !finished && !proved);
    }

    /** Says that the search was cut short, and how to mend that. Empty if it was not. */
    public Optional<String> caveat() {
        if (!isCutShort) {
            return Optional.empty();
        }
        String mend = reason == StopReason.CANCELLED ? "Let it run longer." : "Raise --" + reason.id() + ".";
        return Optional.of("The search was cut short after " + Figures.count(evaluations, "evaluation")
                + ", before it had got under way, so better plans may well exist. " + mend);
    }
}
