package org.cqmohho.cli.result;

import java.util.ArrayList;
import java.util.List;

/** The best value of each goal as a search goes on, thinned so that it stays short. Not thread-safe. */
public final class History {
    /** Each step but the last lies this factor beyond the one before: some 80 steps for ten times the effort. */
    private static final double LEAST_GROWTH = 1.03;

    /** The best values once this many plans had been tried. */
    public record Step(long evaluations, Costs best) {}

    private final List<Step> steps = new ArrayList<>();

    /** Notes the best values so far. Before the first feasible plan they are infinite, and passed over. */
    public void add(long evaluations, Costs best) {
        if (!best.isFinite()) {
            return;
        }
        int last = steps.size() - 1;
        if (last > 0
                && steps.get(last).evaluations()
                        < LEAST_GROWTH * steps.get(last - 1).evaluations()) {
            steps.remove(last);
        }
        steps.add(new Step(evaluations, best));
    }

    public List<Step> steps() {
        return List.copyOf(steps);
    }
}
