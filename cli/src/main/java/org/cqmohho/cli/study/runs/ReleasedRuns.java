package org.cqmohho.cli.study.runs;

import java.util.Arrays;
import org.cqmohho.cli.study.runs.Run.Snapshot;

/** The runs that version 1.0.0 left in a journal, so that its studies still resume. */
final class ReleasedRuns {
    private static final int TRACED_RUNS = 11;

    private ReleasedRuns() {}

    static String key(String decided, int index) {
        return "1.0.0 " + decided + "\n" + (index < TRACED_RUNS);
    }

    /** Names each front's moment as far as it is known, and drops the constant that stood beside a lone objective. */
    static Run updated(Run run, Target target, Effort effort) {
        return new Run(
                run.seed(),
                run.evaluations(),
                run.iterations(),
                run.seconds(),
                updated(run.front(), target, effort),
                run.history().stream()
                        .map(front -> updated(front, target, effort))
                        .toList());
    }

    private static Snapshot updated(Snapshot front, Target target, Effort effort) {
        return new Snapshot(
                front.spent(),
                effort == Effort.EVALUATIONS ? front.spent() : Double.NaN,
                effort == Effort.SECONDS ? front.spent() : Double.NaN,
                Arrays.stream(front.points())
                        .map(point -> Arrays.copyOf(point, target.objectives().size()))
                        .toArray(double[][]::new));
    }
}
