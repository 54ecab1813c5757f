package org.cqmohho.cli.planning;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cqmohho.cli.error.NoPlanException;
import org.cqmohho.cli.result.Figures;
import org.cqmohho.siting.Assessment;

/** Lists what a plan breaks, of the case's constraints and of the question's rules. */
final class Violations {
    private static final int MOST_OF_A_MISS = 10;

    private record Fault(Enum<?> kind, String message) {}

    private Violations() {}

    /** Returns the failure for a user's plan, with everything that it breaks. */
    static NoPlanException ofPlan(Assessment assessment) {
        List<Fault> faults = faults(assessment);
        return new NoPlanException(
                "the plan breaks " + Figures.count(faults.size(), "constraint") + ":" + list(faults, faults.size()));
    }

    /** Returns the first few faults of each kind. */
    static String ofMiss(Assessment assessment) {
        return list(faults(assessment), MOST_OF_A_MISS);
    }

    private static List<Fault> faults(Assessment assessment) {
        return Stream.concat(
                        assessment.violations().stream().map(broken -> new Fault(broken.kind(), broken.message())),
                        assessment.breaches().stream().map(broken -> new Fault(broken.kind(), broken.message())))
                .toList();
    }

    /** Returns each on an indented line of its own, and at most so many of one kind, so that no kind hides another. */
    private static String list(List<Fault> faults, int mostOfAKind) {
        Map<Enum<?>, Integer> counts = new HashMap<>();
        StringBuilder lines = new StringBuilder();
        int leftOut = 0;
        for (Fault fault : faults) {
            if (counts.merge(fault.kind(), 1, Integer::sum) <= mostOfAKind) {
                lines.append("\n  ").append(Names.printable(fault.message()));
            } else {
                leftOut++;
            }
        }
        return leftOut == 0 ? lines.toString() : lines + "\n  and " + Figures.brief(leftOut) + " more like these";
    }
}
