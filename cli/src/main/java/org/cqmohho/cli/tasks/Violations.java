package org.cqmohho.cli.tasks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.error.NoPlanException;
import org.cqmohho.cli.result.Names;
import org.cqmohho.siting.Assessment;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.Violation;

/** Lists what a plan breaks, of the case's constraints and of the question's rules. */
public final class Violations {
    private static final int MOST_OF_A_MISS = 10;

    private Violations() {}

    /** Returns the failure for a user's plan, with all that it breaks; over many scenarios, a few of each kind. */
    public static NoPlanException ofPlan(Plan plan, Assessment assessment) {
        List<Violation> faults = assessment.allViolations();
        int most = plan.scenarioCount() > 1 ? MOST_OF_A_MISS : faults.size();
        return new NoPlanException(
                "the plan breaks " + Figures.count(faults.size(), "constraint") + ":" + list(faults, most));
    }

    /** Returns the first few faults of each kind. */
    static String ofMiss(Assessment assessment) {
        return list(assessment.allViolations(), MOST_OF_A_MISS);
    }

    /** Returns each on an indented line of its own, and at most so many of one kind, so that no kind hides another. */
    private static String list(List<Violation> faults, int mostOfAKind) {
        Map<Violation.Kind, Integer> counts = new HashMap<>();
        StringBuilder lines = new StringBuilder();
        int leftOut = 0;
        for (Violation fault : faults) {
            if (counts.merge(fault.kind(), 1, Integer::sum) <= mostOfAKind) {
                lines.append("\n  ").append(Names.printable(fault.message()));
            } else {
                leftOut++;
            }
        }
        return leftOut == 0 ? lines.toString() : lines + "\n  and " + Figures.brief(leftOut) + " more like these";
    }
}
