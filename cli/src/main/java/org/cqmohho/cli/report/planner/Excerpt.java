package org.cqmohho.cli.report.planner;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.result.Outcome;

/**
 * Which deliveries a page holds of a case with scenarios: for each plan those of its worst few scenarios, and perhaps
 * their means over all. The picked plan comes first, then the named ones, and then the others evenly.
 */
final class Excerpt {
    /** As many scenarios as the page lists for each plan. */
    static final int LISTED = 12;

    private static final int BYTES_PER_DELIVERY = 14;
    private static final int BYTES_PER_FLOW = 30;
    private static final int BYTES_PER_STRUCK_SITE = 14;
    private static final int BYTES_PER_OUTCOME = 200;

    private final Outcome outcome;
    private final ScenarioData data;
    private final int[] worstHeld;
    private final BitSet withFlows = new BitSet();
    private final BitSet scenarios = new BitSet();
    private long bytesLeft;

    private Excerpt(Outcome outcome, ScenarioData data) {
        this.outcome = outcome;
        this.data = data;
        worstHeld = new int[outcome.plans().size()];
        withFlows.set(outcome.chosen());
    }

    /** Returns the one with only the picked plan's means. */
    static Excerpt ofMeans(Outcome outcome, ScenarioData data) {
        return new Excerpt(outcome, data);
    }

    /** Returns one that adds about so many bytes to that, and at least the picked plan's worst scenario. */
    static Excerpt within(long bytes, Outcome outcome, ScenarioData data) {
        Excerpt excerpt = new Excerpt(outcome, data);
        int all = outcome.sitingCase().scenarioCount();
        List<Integer> picked = List.of(outcome.chosen());
        List<Integer> named = List.copyOf(outcome.picks().values());
        List<Integer> every = IntStream.range(0, outcome.plans().size()).boxed().toList();
        excerpt.bytesLeft = Long.MAX_VALUE;
        excerpt.addScenarios(picked, 1);
        // A quarter is kept back, or one plan's scenarios could crowd out all other plans.
        excerpt.bytesLeft = bytes - bytes / 4;
        excerpt.addScenarios(picked, all);
        excerpt.bytesLeft += bytes / 4;
        excerpt.addFlows(named);
        excerpt.addScenarios(named, LISTED);
        excerpt.addScenarios(every, LISTED);
        excerpt.addFlows(every);
        excerpt.addScenarios(picked, all);
        excerpt.addScenarios(named, all);
        excerpt.addScenarios(every, all);
        return excerpt;
    }

    /** Returns of how many of its worst scenarios the page holds a plan's deliveries. */
    int worstHeld(int plan) {
        return worstHeld[plan];
    }

    boolean hasFlows(int plan) {
        return withFlows.get(plan);
    }

    /** Returns whether the page holds any plan's deliveries in a scenario. */
    boolean holds(int scenario) {
        return scenarios.get(scenario);
    }

    /** Says which deliveries it holds, unless it holds all. */
    Optional<String> describe() {
        int all = outcome.sitingCase().scenarioCount();
        int ofPicked = worstHeld[outcome.chosen()];
        if (IntStream.range(0, worstHeld.length).allMatch(plan -> worstHeld[plan] == all && hasFlows(plan))) {
            return Optional.empty();
        }
        return Optional.of("the picked plan's deliveries in "
                + (ofPicked == all ? "all " : "the worst " + Figures.count(ofPicked) + " of ")
                + Figures.count(all, "scenario")
                + (worstHeld.length > 1 ? ", and some of the other plans', the worst first" : ""));
    }

    private void addFlows(List<Integer> plans) {
        for (int plan : plans) {
            if (!hasFlows(plan)) {
                if (!take((long) BYTES_PER_FLOW * data.flows(plan).size())) {
                    return;
                }
                withFlows.set(plan);
            }
        }
    }

    /** Gives each plan its next worst scenario in turn, until each has so many or one does not fit. */
    private void addScenarios(List<Integer> plans, int most) {
        for (int rank = 0; rank < Math.min(most, outcome.sitingCase().scenarioCount()); rank++) {
            for (int plan : plans) {
                if (worstHeld[plan] == rank) {
                    int scenario = data.worstFirst(plan).get(rank).scenario();
                    if (!take(bytesOf(plan, scenario))) {
                        return;
                    }
                    worstHeld[plan]++;
                    scenarios.set(scenario);
                }
            }
        }
    }

    private long bytesOf(int plan, int scenario) {
        long deliveries = outcome.plans().get(plan).plan().deliveries(scenario).size();
        long sites = holds(scenario) ? 0 : outcome.sitingCase().sitesIn(scenario).length;
        return BYTES_PER_OUTCOME + BYTES_PER_DELIVERY * deliveries + BYTES_PER_STRUCK_SITE * sites;
    }

    private boolean take(long bytes) {
        boolean fits = bytes <= bytesLeft;
        bytesLeft -= fits ? bytes : 0;
        return fits;
    }
}
