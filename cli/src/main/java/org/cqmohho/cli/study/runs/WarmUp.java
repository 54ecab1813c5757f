package org.cqmohho.cli.study.runs;

import java.time.Duration;
import java.util.Optional;

/**
 * The runs of one contender on one target that are thrown away, so that the JVM has compiled its code before the
 * runs that are timed. They end at whichever limit comes first.
 */
record WarmUp(long nanos, long mostRuns) {
    private static final long USUAL_NANOS = Duration.ofSeconds(1).toNanos();
    private static final int PER_TIMED_RUN = 5;

    /** Targets share most of their code, so many of them share the time of so many. */
    private static final int TARGETS_IN_FULL = 3;

    /** The warm-up that was asked for, or else one in proportion to the study. */
    static WarmUp of(Optional<Duration> asked, Study.Design design, Target target) {
        if (asked.isPresent() || design.effort() == Effort.SECONDS) {
            return new WarmUp(asked.map(Duration::toNanos).orElse(USUAL_NANOS), Long.MAX_VALUE);
        }
        // A program's time is its own, and each of its evaluations is dear.
        long runs = target instanceof ProgramTarget ? 0 : (long) PER_TIMED_RUN * design.runs();
        double share = Math.min(1, (double) TARGETS_IN_FULL / design.targets().size());
        return new WarmUp((long) (share * USUAL_NANOS), (long) Math.ceil(share * runs));
    }
}
