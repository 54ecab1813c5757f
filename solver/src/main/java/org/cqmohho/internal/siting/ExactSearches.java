package org.cqmohho.internal.siting;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.cqmohho.internal.siting.front.Enumeration;
import org.cqmohho.internal.siting.front.ExactSearch;
import org.cqmohho.internal.siting.master.Decomposition;
import org.jspecify.annotations.Nullable;

/**
 * The searches that can prove an answer, and their share of the work between two rounds: the enumeration of a small case,
 * and the L-shaped method where there are scenarios. Allocates only when constructed.
 */
final class ExactSearches {
    private static final long SLICE = 10_000;

    // The work of each for a unit of the hawks'.
    private static final int ENUMERATION_PER_HAWK = 8;
    private static final int LEADING_PER_HAWK = 30;
    private static final int DECOMPOSITION_PER_HAWK = 3;

    // The L-shaped method gets at least this much for each hawk, where it leads and where it does not.
    private static final long LEADING_FLOOR = 5_000_000;
    private static final long DECOMPOSITION_FLOOR = 2_000_000;

    private final int goals;
    private final SearchState state;
    private final BooleanSupplier halt;
    private final @Nullable Enumeration enumeration;
    private final @Nullable Decomposition decomposition;
    private final ExactSearch[] all;
    private long workDone;

    ExactSearches(int goals, SearchState state, BooleanSupplier halt, @Nullable Enumeration enumeration, @Nullable Decomposition decomposition) {
        this.goals = goals;
        this.state = state;
        this.halt = halt;
        this.enumeration = enumeration;
        this.decomposition = decomposition;
        List<ExactSearch> present = new ArrayList<>();
        if (enumeration != null) {
            present.add(enumeration);
        }
        if (decomposition != null) {
            present.add(decomposition);
        }
        all = present.toArray(new ExactSearch[0]);
    }

    void reset() {
        for (ExactSearch search : all) {
            search.reset();
        }
        workDone = 0;
    }

    /** Where the L-shaped method leads, it goes first: its plans come sooner than a round of hawks would. */
    void open() {
        if (decomposition != null && decomposition.leads()) {
            workDone += advance(decomposition, (goals + 1) * decomposition.firstEffort());
        }
    }

    /** Follows a round in which so many hawks did this much work. The enumeration gets at least {@code least}. */
    void follow(int hawks, long hawkWork, long least) {
        if (enumeration != null) {
            advance(enumeration, Math.max(least, ENUMERATION_PER_HAWK * hawkWork));
        }
        if (decomposition != null && (enumeration == null || !enumeration.isExhaustive())) {
            long work = decomposition.leads()
                    ? Math.max(LEADING_FLOOR * hawks, LEADING_PER_HAWK * hawkWork)
                    : Math.max(DECOMPOSITION_FLOOR * hawks, DECOMPOSITION_PER_HAWK * hawkWork);
            workDone += advance(decomposition, work);
        }
    }

    private long advance(ExactSearch search, long work) {
        long done = 0;
        for (long left = work; left > 0 && search.isActive() && !halt.getAsBoolean(); ) {
            long slice = search.advance(SLICE);
            done += slice;
            left -= search == enumeration ? SLICE : slice;
            for (int goal = 0; goal < goals; goal++) {
                state.raiseBound(goal, search.bound(goal));
            }
        }
        return done;
    }

    /** The work of the L-shaped method. An enumeration's has a bound of its own. */
    long workDone() {
        return workDone;
    }

    /** Whether every plan has been found or ruled out. */
    boolean isExhaustive() {
        boolean any = false;
        for (ExactSearch search : all) {
            any |= search.isExhaustive();
        }
        return any;
    }

    /** Whether one of them may still find or prove more. */
    boolean areActive() {
        boolean any = false;
        for (ExactSearch search : all) {
            any |= search.isActive();
        }
        return any;
    }

    /** Whether the L-shaped method leads, and is still at work. */
    boolean isLeaderActive() {
        return decomposition != null && decomposition.leads() && decomposition.isActive();
    }

    /** Whether it has led to its end, which leaves the hawks nothing to add. */
    boolean hasLeaderEnded() {
        return decomposition != null && decomposition.leads() && !decomposition.isActive() && state.archive().size() > 0;
    }
}
