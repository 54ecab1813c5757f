package org.cqmohho.cli.tasks;

import static org.cqmohho.cases.internal.text.Wording.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.table.DecimalMark;
import org.cqmohho.cases.internal.table.NumberText;
import org.cqmohho.cli.result.Costs;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Pick;
import org.jspecify.annotations.Nullable;

/** Which plan to write out and show first, as the user typed it: by its name or by weights, or else the usual one. */
public record PickRequest(@Nullable String pick, @Nullable String weights) {
    private static final List<String> COUNTS = List.of("one number", "two numbers", "three numbers", "four numbers");
    private static final List<String> EXAMPLES = List.of("1", "3,1", "0.6,0.3,0.1", "3,1,1,0");

    /** Returns the name of one of the picks for these goals. */
    String pick(List<Goal> goals) {
        String usual = goals.stream()
                .filter(goal -> goal.base().equals(Goal.UNMET))
                .map(Goal::id)
                .findFirst()
                .orElse(
                        goals.get(0).equals(Goal.MOVED) && !goals.get(0).isOwn()
                                ? Goal.MOVED.id()
                                : Pick.BALANCED.id());
        if (pick == null) {
            return usual;
        }
        if (weights != null) {
            throw new BadInputException("--pick and --weights both choose the plan. Give one of them.");
        }
        List<String> names = new ArrayList<>(List.of(Pick.BALANCED.id()));
        goals.forEach(goal -> names.add(goal.id()));
        names.add(Pick.IDEAL.id());
        for (String name : names) {
            if (name.equalsIgnoreCase(pick.strip())) {
                return name;
            }
        }
        String fault =
                pick.equalsIgnoreCase("worst") ? " is only shown for contrast" : " is no named plan, and no goal";
        names.replaceAll(name -> name.equals(usual) ? name + " (default)" : name);
        throw new BadInputException("--pick: " + quote(pick) + fault + ". Choose " + String.join(", ", names) + ".");
    }

    @Nullable
    Costs weights(List<Goal> goals) {
        if (weights == null) {
            return null;
        }
        double[] parts = Arrays.stream(weights.split(",", -1))
                .mapToDouble(part -> NumberText.parse(part.strip(), DecimalMark.POINT))
                .toArray();
        double sum = Arrays.stream(parts).sum();
        if (parts.length != goals.size()
                || Arrays.stream(parts).anyMatch(part -> part < 0)
                || !(sum > 0 && Double.isFinite(sum))) {
            throw new BadInputException("--weights: " + quote(weights) + " is not " + COUNTS.get(goals.size() - 1)
                    + " of at least 0, with a sum above 0. Weigh "
                    + String.join(", ", goals.stream().map(Goal::id).toList()) + ", as in "
                    + EXAMPLES.get(goals.size() - 1) + ".");
        }
        return Costs.of(goals, goal -> parts[goals.indexOf(goal)]);
    }
}
