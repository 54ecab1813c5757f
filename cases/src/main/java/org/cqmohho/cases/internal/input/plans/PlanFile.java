package org.cqmohho.cases.internal.input.plans;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cqmohho.cases.internal.table.Reading;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.PlanInForce;
import org.cqmohho.siting.SitingCase;

/**
 * What a plan's file says, feasible or not.
 *
 * @param plan as much of it as the case has places for
 * @param isLayout whether the file names only centers, so that the deliveries are not the user's
 * @param inForce all of it, by ids
 * @param gone the ids of its centers that the case lacks. Only a plan in force may have any
 * @param flags those that it was solved with, if it records any
 */
public record PlanFile(
        Path path, Plan plan, boolean isLayout, PlanInForce inForce, List<String> gone, Optional<String> flags) {
    /** The column of the flags. Its cell starts with a word, since a spreadsheet takes a dash for a formula. */
    public static final String FLAGS_COLUMN = "evaluate_with";

    public static final String BEFORE_FLAGS = "flags: ";

    /**
     * Reads a plan that is to be judged, so every place that it names must be in the case. Warnings go to the
     * reading's findings.
     *
     * @param readsShares whether a column "share" holds shares. Under the paper's question it may mean anything
     */
    public static PlanFile read(Path path, SitingCase sitingCase, boolean readsShares, Reading reading) {
        return new PlanReader(PlanTable.open(path, reading), sitingCase, readsShares, false).read(path);
    }

    /** Reads the plan in force, which may name places that are gone. */
    public static PlanFile readInForce(Path path, SitingCase sitingCase, Reading reading) {
        return new PlanReader(PlanTable.open(path, reading), sitingCase, true, true).read(path);
    }

    /** Returns the stock of all its centers. */
    public double totalStock() {
        double total = 0;
        for (int center : plan.open()) {
            total += plan.stock(center);
        }
        return total;
    }
}
