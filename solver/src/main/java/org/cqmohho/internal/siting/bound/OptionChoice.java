package org.cqmohho.internal.siting.bound;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Places;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * Opens the centers of a {@link RelaxedProblem} with the least balance: at most one of each group, in an allowed number, and
 * within one budget. That is the linear program of a multiple-choice knapsack. Its value is concave in the budget's price,
 * and each try takes the price at which the best choices known on either side of the budget tie.
 *
 * <p>Allocates only when constructed.
 */
final class OptionChoice {
    private static final int MOST_TRIES = 24;

    /** The centers that open at one price, and their totals. */
    private final class Choice {
        final int[] centers = new int[model.freeCenters()];
        int count;
        double balance;
        double spent;

        /** The relaxed value at a price of the budget. */
        double valueAt(double price) {
            return balance + price * (spent - budget);
        }
    }

    private final Subproblem subproblem;
    private final FlatModel model;
    private final RelaxedProblem problem;
    private final double[] expenses;
    private final double[] keys;

    /** Where each group's best option stands in the choice being made, or -1. */
    private final int[] positions;

    private Choice over;
    private Choice within;
    private Choice tried;
    private double budget;
    private int fewest;
    private int most;

    OptionChoice(Subproblem subproblem, RelaxedProblem problem) {
        this.subproblem = subproblem;
        this.problem = problem;
        model = subproblem.model();
        expenses = new double[model.centers()];
        keys = new double[model.centers()];
        positions = new int[model.groups()];
        over = new Choice();
        within = new Choice();
        tried = new Choice();
    }

    /**
     * Chooses within each capped sum that only centers add to, in turn. Where that costs more than {@code toBeat} it sets
     * the openness. Returns the greater cost.
     */
    double obeyBudgets(double toBeat) {
        Scalarization scalarization = subproblem.scalarization();
        double total = toBeat;
        boolean any = false;
        for (int index = scalarization.linkCaps(); index < scalarization.sumCaps(); index++) {
            int measure = scalarization.cappedSum(index);
            if (model.costs().isOnCenters(measure)) {
                for (int center = 0; center < expenses.length; center++) {
                    expenses[center] = model.costs().centerTerm(center, measure);
                }
                double cap = scalarization.cap(measure);
                total = obey(model.costs().isWhole(measure) ? Math.floor(cap) : cap, total);
                any = true;
            }
        }
        if (any) {
            return total;
        }
        Arrays.fill(expenses, 0);
        return obey(0, total);
    }

    /** The same, with enough capacity at a vertex for the total quantity. */
    double holdDemand(int vertex, double toBeat) {
        for (int center = 0; center < expenses.length; center++) {
            expenses[center] = -model.centerCapacity(center, vertex);
        }
        return obey(-model.quantityToHold(vertex), toBeat);
    }

    private double obey(double limit, double toBeat) {
        double rounding = RelaxedProblem.ROUNDING * Math.abs(limit);
        budget = limit + rounding;
        fewest = subproblem.scalarization().minOpen();
        most = subproblem.scalarization().maxOpen();
        for (int center = 0; center < expenses.length; center++) {
            if (problem.mustOpen(center)) {
                budget -= expenses[center];
                fewest--;
                most--;
            }
        }
        double total = leastTotal();
        if (total <= toBeat) {
            return toBeat;
        }
        if (total < Double.POSITIVE_INFINITY) {
            // Aiming just inside the budget keeps its usage from looking exceeded.
            double room = Math.max(0, budget - 2 * rounding - within.spent);
            open(over.spent > budget ? room / (over.spent - within.spent) : 1);
        }
        return total;
    }

    private double leastTotal() {
        if (most < 0 || !choose(1, 0, over)) {
            return Double.POSITIVE_INFINITY;
        }
        double total = over.balance;
        if (over.spent <= budget) {
            return total;
        }
        choose(0, 1, within);
        if (within.spent > budget) {
            return Double.POSITIVE_INFINITY;
        }
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            double price = Math.max(0, (within.balance - over.balance) / (over.spent - within.spent));
            choose(1, price, tried);
            double rounding = RelaxedProblem.ROUNDING * price * (Math.abs(tried.spent) + Math.abs(budget));
            total = Math.max(total, tried.valueAt(price) - rounding);
            if (tried.valueAt(price) >= over.valueAt(price) - rounding) {
                break;
            }
            Choice spare = tried.spent > budget ? over : within;
            over = tried.spent > budget ? tried : over;
            within = tried.spent > budget ? within : tried;
            tried = spare;
        }
        return total;
    }

    /** Makes the best choice by a blend of balance and expense, and returns whether there are places enough. */
    private boolean choose(double weight, double price, Choice choice) {
        int[] centers = choice.centers;
        Arrays.fill(positions, -1);
        int places = 0;
        for (int index = 0; index < problem.candidates(); index++) {
            int center = problem.candidate(index);
            keys[center] = weight * problem.balance[center] + price * expenses[center];
            int group = model.groupOf(center);
            int position = group == Places.NO_GROUP ? -1 : positions[group];
            if (position >= 0) {
                centers[position] = keys[center] < keys[centers[position]] ? center : centers[position];
            } else {
                if (group != Places.NO_GROUP) {
                    positions[group] = places;
                }
                centers[places++] = center;
            }
        }
        int gaining = 0;
        for (int index = 0; index < places; index++) {
            if (keys[centers[index]] < 0) {
                IntArrays.swap(centers, index, gaining++);
            }
        }
        choice.count = Math.min(places, Math.max(fewest, Math.min(most, gaining)));
        long work = Ranking.putLeastFirst(centers, choice.count > gaining ? places : gaining, choice.count, keys);
        choice.balance = 0;
        choice.spent = 0;
        for (int index = 0; index < choice.count; index++) {
            choice.balance += problem.balance[centers[index]];
            choice.spent += expenses[centers[index]];
        }
        subproblem.spend(work + 20 + 5L * problem.candidates());
        return places >= fewest;
    }

    /** Opens this part of the choice that is over the budget, and the rest of the one within it. */
    private void open(double part) {
        for (int index = 0; index < problem.candidates(); index++) {
            problem.openness[problem.candidate(index)] = 0;
        }
        for (int index = 0; index < over.count; index++) {
            problem.openness[over.centers[index]] += part;
        }
        for (int index = 0; index < within.count && part < 1; index++) {
            problem.openness[within.centers[index]] += 1 - part;
        }
    }
}
