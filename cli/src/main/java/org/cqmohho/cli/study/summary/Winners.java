package org.cqmohho.cli.study.summary;

import java.util.List;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.study.summary.Statistics.Difference;
import org.cqmohho.cli.study.summary.Statistics.Verdict;

/**
 * Who won on a target, in a sentence. The winner is tested against the runner-up, whoever the control is, and the test
 * is two-sided because the data chose which of the two is which.
 */
final class Winners {
    private Winners() {}

    /** Empty for a lone contender. */
    static String ofQuality(Scoreboard board) {
        Column column = board.quality();
        List<Integer> ranking = column.ranking();
        if (ranking.size() < 2) {
            return "";
        }
        if (!Double.isFinite(column.median(ranking.get(0)))) {
            return "No algorithm found a feasible point in more than half of its runs.";
        }
        String first = board.label(ranking.get(0));
        String second = board.label(ranking.get(1));
        String lead = column.isBest(ranking.get(1))
                ? first + " and " + second + " share the best median " + column.title()
                : first + " has the best median " + column.title() + ", ahead of " + second;
        return lead + test(column, ranking);
    }

    /** Empty unless two contenders have a timed course. */
    static String ofSpeed(Scoreboard board) {
        Column column = board.secondsToReach();
        List<Integer> ranking = column.ranking();
        if (ranking.size() < 2) {
            return "";
        }
        double first = column.median(ranking.get(0));
        double second = column.median(ranking.get(1));
        if (!Double.isFinite(first)) {
            return "No algorithm reaches it in more than half of its runs.";
        }
        String rival = board.label(ranking.get(1));
        String lead = Double.isFinite(second) && first > 0
                ? ". The next, " + rival + ", takes " + Figures.rounded(second / first, 3) + " times as long"
                : Double.isFinite(second)
                        ? ", ahead of " + rival
                        : ". The next, " + rival + ", misses it in half of its runs or more";
        return board.label(ranking.get(0)) + " reaches it first, in " + Figures.rounded(first, 3) + " s" + lead
                + test(column, ranking);
    }

    private static String test(Column column, List<Integer> ranking) {
        double[] first = column.losses(ranking.get(0));
        double[] second = column.losses(ranking.get(1));
        if (!Statistics.canTell(first.length, second.length, 1)) {
            return ": too few runs to tell. It takes at least " + Statistics.leastRuns(1) + " of each.";
        }
        Difference difference = Statistics.against(second, List.of(first)).get(0);
        String figures = " (p = " + Figures.rounded(difference.p(), 2) + ").";
        if (difference.verdict() == Verdict.UNDECIDED) {
            return ": these runs do not tell the two apart" + figures;
        }
        return (difference.verdict() == Verdict.BETTER
                        ? ": the lead is significant"
                        : ", but most runs of the second beat those of the first")
                + figures;
    }
}
