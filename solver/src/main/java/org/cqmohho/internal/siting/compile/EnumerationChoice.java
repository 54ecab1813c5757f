package org.cqmohho.internal.siting.compile;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.cqmohho.internal.siting.front.Enumeration;
import org.cqmohho.internal.siting.front.PlanArchive;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.siting.DeliveryRule;

/** Decides whether a model is small enough for a branch and bound, and for which. */
final class EnumerationChoice {
    private static final int MAX_FREE_CENTERS = 100;
    private static final int MAX_DEMANDS = 10_000;

    // The most sets and demands where each set is a puzzle of its own, and their greatest product where it is not.
    private static final double MAX_SETS = 1 << 14;
    private static final int MAX_WHOLE_DEMANDS = 40;
    private static final int MAX_SPLIT_DEMANDS = 250;
    private static final double MAX_SETS_TIMES_DEMANDS = 1e8;

    /** Under nearest delivery most sets overflow, and whole branches are seen to. */
    private static final int MAX_NEAREST_CENTERS = 45;

    private final FlatModel model;
    private final DeliveryRule rule;
    private final boolean capacitated;

    EnumerationChoice(FlatModel model, DeliveryRule rule, boolean capacitated) {
        this.model = model;
        this.rule = rule;
        this.capacitated = capacitated;
    }

    Optional<BiFunction<PlanArchive, Enumeration.SetProver, Enumeration>> choose() {
        if (model.freeCenters() > MAX_FREE_CENTERS
                || model.maxOpen() > MAX_FREE_CENTERS
                || model.demands() > MAX_DEMANDS) {
            return Optional.empty();
        }
        double sets = allowedSets();
        if (!model.scenarios().termsAddUp()) {
            // The terms only bound such a plan from below, so no one plan settles a set. Trying them all stays exact.
            return rule != DeliveryRule.SPLIT && sets <= MAX_SETS && model.demands() <= MAX_WHOLE_DEMANDS
                    ? Optional.of((archive, prover) -> Enumeration.ofDeliveries(model, archive, false))
                    : Optional.empty();
        }
        if (rule == DeliveryRule.SPLIT) {
            return sets <= MAX_SETS && model.demands() <= MAX_SPLIT_DEMANDS && Enumeration.goalOnLinks(model) >= 0
                    ? Optional.of((archive, prover) ->
                            Enumeration.ofProvedSets(model, archive, false, prover, Enumeration.goalOnLinks(model)))
                    : Optional.empty();
        }
        boolean setsAreFew = sets * model.demands() <= MAX_SETS_TIMES_DEMANDS;
        boolean forced = rule == DeliveryRule.NEAREST && capacitated;
        boolean setsAreInReach = setsAreFew || (forced && model.freeCenters() <= MAX_NEAREST_CENTERS);
        boolean setSettlesPlan = !capacitated || (forced && model.centerSupplies() == model.supplies());
        if ((sets <= MAX_SETS && model.demands() <= MAX_WHOLE_DEMANDS) || (setSettlesPlan && setsAreInReach)) {
            return Optional.of((archive, prover) -> Enumeration.ofDeliveries(model, archive, forced));
        }
        int goal = Enumeration.goalOnLinks(model) >= 0 ? Enumeration.goalOnLinks(model) : goalOfShortage();
        return forced && setsAreInReach && goal >= 0 && !limitsLinkSums()
                ? Optional.of((archive, prover) -> Enumeration.ofProvedSets(model, archive, true, prover, goal))
                : Optional.empty();
    }

    /** The first goal that going short adds to, whose bound would otherwise take no notice of the rule; or a negative number. */
    private int goalOfShortage() {
        return IntStream.range(0, model.measures().goals())
                .filter(goal -> model.costs().isLinkSum(goal)
                        && IntStream.range(0, model.demands())
                                .map(model::shortageSlot)
                                .anyMatch(slot -> slot >= 0 && model.costs().exact(slot, goal) > 0))
                .findFirst()
                .orElse(-1);
    }

    private boolean limitsLinkSums() {
        return IntStream.range(0, model.measures().count())
                .anyMatch(measure ->
                        model.costs().isLinkSum(measure) && model.measures().limit(measure) < Double.POSITIVE_INFINITY);
    }

    private double allowedSets() {
        // The ways to open each number of the places so far.
        double[] ways = new double[Math.max(0, model.maxOpen() - model.requiredCenters()) + 1];
        ways[0] = 1;
        for (int index = 0; index < model.freeCenters(); index++) {
            int[] options = model.places().options(model.freeCenter(index));
            boolean isFirstOption = options.length == 0 || options[0] == model.freeCenter(index);
            for (int opened = ways.length - 1; isFirstOption && opened > 0; opened--) {
                ways[opened] += Math.max(1, options.length) * ways[opened - 1];
            }
        }
        return Arrays.stream(ways)
                .skip(Math.max(0, model.minOpen() - model.requiredCenters()))
                .sum();
    }
}
