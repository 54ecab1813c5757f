package org.cqmohho.siting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.cqmohho.internal.siting.figures.CapacityRows;
import org.cqmohho.internal.siting.figures.Checks;

/** One open set under split delivery, as a linear program for another simplex solver than ours. */
final class SplitProgram {
    /** A link, or with no center what a site goes without. */
    private record Way(int center, int site, ToDoubleFunction<Goal> term) {}

    private final SitingCase sitingCase;
    private final Question question;
    private final int[] open;
    private final Assessment idle;
    private final List<Way> ways = new ArrayList<>();

    SplitProgram(SitingCase sitingCase, int[] open) {
        this.sitingCase = sitingCase;
        this.open = open;
        question = sitingCase.question();
        int sites = sitingCase.sites().size();
        idle = sitingCase.assess(Plan.of(
                open, IntStream.range(0, sites).map(site -> Plan.UNSERVED).toArray()));
        for (int site = 0; site < sites; site++) {
            for (int center : open) {
                Optional<Delivery> delivery = sitingCase.delivery(center, site);
                if (delivery.isPresent() && delivery.get().distance() <= sitingCase.reach(center)) {
                    ways.add(new Way(center, site, delivery.get()::value));
                }
            }
            Site place = sitingCase.sites().get(site);
            if (question.allowsShortage()) {
                ways.add(new Way(
                        -1,
                        site,
                        goal -> goal.ofUnserved(place, sitingCase.settings().gmirK())));
            }
        }
        for (Goal greatest : List.of(Goal.FARTHEST, Goal.SLOWEST)) {
            ways.removeIf(way -> way.term().applyAsDouble(greatest) > Checks.allowed(question, greatest));
        }
    }

    List<double[]> bestOnEachGoal() {
        boolean allowed = idle.violations().stream().allMatch(violation -> violation.kind() == Violation.Kind.UNSERVED);
        return question.goals().stream()
                .filter(goal -> allowed)
                .flatMap(goal -> (goal.isSum() ? solve(ways, goal) : bestByThreshold(goal)).stream())
                .toList();
    }

    private Optional<double[]> bestByThreshold(Goal goal) {
        return ways.stream()
                .map(way -> way.term().applyAsDouble(goal))
                .sorted()
                .distinct()
                .map(most -> ways.stream()
                        .filter(way -> way.term().applyAsDouble(goal) <= most)
                        .toList())
                .map(usable -> solve(usable, Goal.DISTANCE))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<double[]> solve(List<Way> usable, Goal goal) {
        if (usable.isEmpty()) {
            return Optional.empty();
        }
        try {
            double[] shares = new SimplexSolver(1e-10, 10, 1e-13)
                    .optimize(
                            new MaxIter(100_000),
                            new LinearObjectiveFunction(
                                    row(usable, way -> way.term().applyAsDouble(goal)), 0),
                            new LinearConstraintSet(constraints(usable)),
                            new NonNegativeConstraint(true),
                            PivotSelectionRule.BLAND)
                    .getPoint();
            return Optional.of(question.goals().stream()
                    .mapToDouble(measure -> value(measure, usable, shares))
                    .toArray());
        } catch (NoFeasibleSolutionException none) {
            return Optional.empty();
        }
    }

    private List<LinearConstraint> constraints(List<Way> usable) {
        List<LinearConstraint> constraints = new ArrayList<>();
        IntStream.range(0, sitingCase.sites().size())
                .forEach(site -> constraints.add(new LinearConstraint(
                        row(usable, way -> way.site() == site ? 1 : 0), Relationship.EQ, 1)));
        CapacityRows rows = sitingCase.capacityRows();
        for (int center : open) {
            sitingCase
                    .centers()
                    .get(center)
                    .capacity()
                    .ifPresent(capacity -> IntStream.range(0, CapacityRows.COUNT)
                            .forEach(vertex -> constraints.add(new LinearConstraint(
                                    row(
                                            usable,
                                            way -> way.center() == center
                                                    ? rows.demand(
                                                            sitingCase
                                                                    .sites()
                                                                    .get(way.site())
                                                                    .demand(),
                                                            vertex)
                                                    : 0),
                                    Relationship.LEQ,
                                    rows.capacity(capacity, vertex)))));
        }
        question.limits().forEach((measure, most) -> {
            if (measure.isSum()) {
                constraints.add(new LinearConstraint(
                        row(usable, way -> way.term().applyAsDouble(measure)),
                        Relationship.LEQ,
                        most - fixed(measure)));
            }
        });
        return constraints;
    }

    private static double[] row(List<Way> usable, ToDoubleFunction<Way> entry) {
        return usable.stream().mapToDouble(entry).toArray();
    }

    private double fixed(Goal measure) {
        return IntStream.of(open)
                .mapToDouble(center -> measure.ofOpening(
                        sitingCase.centers().get(center), sitingCase.settings().gmirK()))
                .sum();
    }

    private double value(Goal measure, List<Way> usable, double[] shares) {
        DoubleStream terms = IntStream.range(0, shares.length)
                .filter(index -> shares[index] > 1e-11)
                .mapToDouble(index ->
                        usable.get(index).term().applyAsDouble(measure) * (measure.isSum() ? shares[index] : 1));
        return measure.isSum() ? terms.sum() + fixed(measure) : terms.max().orElse(0);
    }
}
