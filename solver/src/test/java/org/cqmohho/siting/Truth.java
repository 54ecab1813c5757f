package org.cqmohho.siting;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The answer to a tiny question, from the model alone: by trying every plan, or under split delivery by a linear program
 * for every set. There the points are only each set's best on each goal.
 */
record Truth(SitingCase sitingCase, List<double[]> front) {
    static Truth of(SitingCase sitingCase) {
        Truth truth = new Truth(sitingCase, new ArrayList<>());
        int centers = sitingCase.centers().size();
        for (int members = 1; members < 1 << centers; members++) {
            int set = members;
            int[] open = IntStream.range(0, centers)
                    .filter(center -> (set >> center & 1) != 0)
                    .toArray();
            truth.trySet(open);
        }
        return truth;
    }

    /** The answer among the plans that open just these centers. */
    static Truth ofSet(SitingCase sitingCase, int[] open) {
        Truth truth = new Truth(sitingCase, new ArrayList<>());
        truth.trySet(open);
        return truth;
    }

    private void trySet(int[] open) {
        if (sitingCase.question().delivery() == DeliveryRule.SPLIT) {
            new SplitProgram(sitingCase, open).bestOnEachGoal().forEach(this::offer);
        } else {
            tryEveryAssignment(open);
        }
    }

    private void tryEveryAssignment(int[] open) {
        int choices = open.length + (sitingCase.question().allowsShortage() ? 1 : 0);
        int needs = IntStream.range(0, sitingCase.scenarioCount())
                .map(scenario -> sitingCase.sitesIn(scenario).length)
                .sum();
        for (int code = 0; code < Math.pow(choices, needs); code++) {
            Assessment assessment = sitingCase.assess(decode(open, choices, code));
            if (assessment.isFeasible()) {
                offer(FrontChecks.point(sitingCase, assessment));
            }
        }
    }

    private Plan decode(int[] open, int choices, int code) {
        List<List<Plan.Share>> deliveries = new ArrayList<>();
        int rest = code;
        for (int scenario = 0; scenario < sitingCase.scenarioCount(); scenario++) {
            deliveries.add(new ArrayList<>());
            for (int site : sitingCase.sitesIn(scenario)) {
                if (rest % choices < open.length) {
                    deliveries.get(scenario).add(new Plan.Share(site, open[rest % choices], 1));
                }
                rest /= choices;
            }
        }
        return Plan.ofScenarios(open, sitingCase.sites().size(), deliveries);
    }

    private void offer(double[] point) {
        if (front.stream().noneMatch(member -> FrontChecks.covers(member, point))) {
            front.removeIf(member -> FrontChecks.covers(point, member));
            front.add(point);
        }
    }

    boolean isFeasible() {
        return !front.isEmpty();
    }

    /** Infinite where no plan is feasible. */
    double optimum(Goal goal) {
        int column = sitingCase.question().goals().indexOf(goal);
        return front.stream().mapToDouble(point -> point[column]).min().orElse(Double.POSITIVE_INFINITY);
    }
}
