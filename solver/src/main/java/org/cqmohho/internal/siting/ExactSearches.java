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

    // For each hawk the L-shaped method gets at least this part of a task's first budget, where it leads and where it
    // does not.
    private static final double LEADING_FLOOR = 1.0 / 8;
    private static final double DECOMPOSITION_FLOOR = 1.0 / 20;
    private static final long HIGHEST_FLOOR = 5_000_000;

    private final int goals;
    private final SearchState state;
    private final BooleanSupplier halt;
    private final @Nullable Enumeration enumeration;
    private final @Nullable Decomposition decomposition;
    private final ExactSearch[] all;
    private long mostWork;
    private long workDone;

    ExactSearches(
            int goals,
            SearchState state,
            BooleanSupplier halt,
            @Nullable Enumeration enumeration,
            @Nullable Decomposition decomposition) {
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

    /** The L-shaped method will do about this much work at most. */
    void reset(long allowance) {
        mostWork = allowance;
        for (ExactSearch search : all) {
            search.reset();
        }
        workDone = 0;
    }

    /** Where the L-shaped method leads, it goes first: its plans come sooner than a round of hawks would. */
    void open() {
        if (decomposition != null && decomposition.leads()) {
            decompose(decomposition, (goals + 1) * decomposition.firstEffort());
        }
    }

    /** Follows a round in which so many hawks did this much work. The enumeration gets at least {@code least}. */
    void follow(int hawks, long hawkWork, long least) {
        if (enumeration != null) {
            advance(enumeration, Math.max(least, ENUMERATION_PER_HAWK * hawkWork));
        }
        if (decomposition != null && (enumeration == null || !enumeration.isExhaustive())) {
            boolean leads = decomposition.leads();
            long floor = (long) Math.min(
                    HIGHEST_FLOOR, (leads ? LEADING_FLOOR : DECOMPOSITION_FLOOR) * decomposition.firstEffort());
            decompose(
                    decomposition,
                    Math.max(floor * hawks, (leads ? LEADING_PER_HAWK : DECOMPOSITION_PER_HAWK) * hawkWork));
        }
    }

    /** A search goes on past its allowance only for lack of any plan. */
    private void decompose(Decomposition search, long work) {
        workDone += advance(search, Math.min(work, mostWork - workDone));
        if (workDone >= mostWork && state.archive().size() == 0) {
            workDone += advance(search, Math.min(work, search.firstEffort()));
        }
    }

    private long advance(ExactSearch search, long work) {
        long done = 0;
        for (long left = work; left > 0 && search.isActive() && !halt.getAsBoolean(); ) {
            long slice = search.advance(SLICE);
            done += slice;
            // One step of the L-shaped method can take far longer than a slice.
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
        return decomposition != null
                && decomposition.leads()
                && !decomposition.isActive()
                && state.archive().size() > 0;
    }
}
