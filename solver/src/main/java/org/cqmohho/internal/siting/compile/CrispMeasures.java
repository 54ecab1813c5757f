package org.cqmohho.internal.siting.compile;

import static org.cqmohho.internal.siting.model.FlatModel.TOLERANCE_FACTOR;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cqmohho.internal.siting.figures.Checks;
import org.cqmohho.internal.siting.figures.Goals;
import org.cqmohho.internal.siting.figures.Links;
import org.cqmohho.internal.siting.model.Measure;
import org.cqmohho.internal.siting.model.Measures;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.SitingCase;

/**
 * The measures that the search keeps of a question: the question's own, in its order, and then those that only break
 * ties or lend their terms. Immutable.
 */
final class CrispMeasures {
    private final Question question;
    private final Links links;
    private final List<Goal> all;
    private final boolean severalScenarios;
    private final boolean weighted;
    private final boolean countsStock;
    private final boolean countsMoves;
    private final Measures numbered;

    /** Unless it {@code countsStock}, stock adds to no measure. */
    CrispMeasures(Needs needs, Links links, boolean countsStock, boolean breaksTies) {
        SitingCase sitingCase = needs.sitingCase();
        question = sitingCase.question();
        this.links = links;
        this.countsStock = countsStock;
        severalScenarios = sitingCase.scenarioCount() > 1;
        weighted = !needs.areOneSet();
        countsMoves = sitingCase.planInForce().isPresent()
                && !sitingCase.meaningOf(Goal.MOVED).isOwn();
        Set<Goal> kept = new LinkedHashSet<>(question.measures());
        kept.add(Goal.CENTERS);
        for (Goal measure : question.measures()) {
            kept.add(measure.base());
        }
        if (countsMoves) {
            kept.add(Goal.MOVED);
        }
        all = List.copyOf(kept);
        numbered = number(breaksTies ? tieBreakers() : List.of());
    }

    private Measures number(List<Integer> tieBreakers) {
        List<Measure> measures = new ArrayList<>();
        for (Goal measure : all) {
            measures.add(new Measure(kind(measure), limit(question, measure), linkColumn(measure)));
        }
        return new Measures(
                List.copyOf(measures),
                question.goals().size(),
                all.indexOf(Goal.DISTANCE),
                all.indexOf(Goal.CENTERS),
                tieBreakers,
                countsMoves ? all.indexOf(Goal.MOVED) : Measures.NONE);
    }

    /** A worst says nothing of the other scenarios, so its sum comes before the paper's objectives. */
    private List<Integer> tieBreakers() {
        Set<Goal> order = new LinkedHashSet<>(countsMoves ? List.of(Goal.MOVED, Goal.UNMET) : List.of(Goal.UNMET));
        for (Goal goal : question.goals()) {
            order.add(goal.base());
        }
        order.addAll(Question.paper().goals());
        List<Integer> numbers = new ArrayList<>();
        for (Goal measure : order) {
            if (all.indexOf(measure) >= question.goals().size()) {
                numbers.add(all.indexOf(measure));
            }
        }
        return List.copyOf(numbers);
    }

    /** With one scenario, the stock and every worst are plain sums. */
    private Measure.Kind kind(Goal measure) {
        if (!measure.isSum()) {
            return Measure.Kind.GREATEST;
        }
        if (severalScenarios && countsStock && Goals.isBasedOn(measure, Goal.STOCK)) {
            return Measure.Kind.STOCK;
        }
        boolean variesByScenario = severalScenarios && (!isOffLinks(measure) || Goals.isCoverage(measure));
        return measure.isWorst() && variesByScenario ? Measure.Kind.WORST : Measure.Kind.SUM;
    }

    /** Weighted distances are no longer the lengths of their links. */
    private int linkColumn(Goal measure) {
        if (isOffLinks(measure)) {
            return Measure.NO_COLUMN;
        }
        return all.indexOf(measure.equals(Goal.FARTHEST) && !weighted ? Goal.DISTANCE : measure.base());
    }

    /** Tolerance included. The greatest that can be given only names its measure, and is none. */
    static double limit(Question question, Goal measure) {
        double most = question.limits().getOrDefault(measure, Checks.MAX_AMOUNT);
        return most < Checks.MAX_AMOUNT ? most * TOLERANCE_FACTOR : Double.POSITIVE_INFINITY;
    }

    boolean isOffLinks(Goal measure) {
        return Goals.isOfOpenSet(measure, links) || (!countsStock && Goals.isBasedOn(measure, Goal.STOCK));
    }

    int count() {
        return all.size();
    }

    Goal get(int measure) {
        return all.get(measure);
    }

    boolean hasWorst() {
        for (Goal measure : all) {
            if (measure.isWorst()) {
                return true;
            }
        }
        return false;
    }

    Measures numbered() {
        return numbered;
    }
}
