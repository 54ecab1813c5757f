package org.cqmohho.cli.result;

import org.cqmohho.siting.Plan;
import org.cqmohho.siting.SitingFront;

/** A plan, and its figure for each measure of the question. */
public record ScoredPlan(Plan plan, Costs costs) {
    public static ScoredPlan of(SitingFront front, int index) {
        return new ScoredPlan(
                front.plan(index),
                Costs.of(front.sitingCase().question().measures(), measure -> front.value(index, measure)));
    }
}
