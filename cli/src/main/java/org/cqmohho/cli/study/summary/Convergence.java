package org.cqmohho.cli.study.summary;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cqmohho.cli.study.runs.Run;
import org.cqmohho.cli.study.runs.Run.Snapshot;

/** The median course of a figure over the traced runs of one contender. */
final class Convergence {
    private static final int STEPS = 48;

    /** Scoring every front of more runs would take long, and hardly move a median. */
    private static final int MOST_RUNS = 11;

    private final List<List<Snapshot>> courses;
    private final ToDoubleFunction<Snapshot> clock;

    /** Takes what the course is drawn along. Moments that a log scale cannot show are left out. */
    Convergence(List<Run> runs, ToDoubleFunction<Snapshot> clock) {
        this.clock = clock;
        courses = runs.stream()
                .map(run -> run.course().stream()
                        .filter(front -> clock.applyAsDouble(front) > 0)
                        .toList())
                .filter(course -> !course.isEmpty())
                .limit(MOST_RUNS)
                .toList();
    }

    /** The least value of one objective on a front; infinite on an empty one. */
    static ToDoubleFunction<double[][]> least(int objective) {
        return front -> Arrays.stream(front)
                .mapToDouble(point -> point[objective])
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Pairs of effort and median figure, evenly spaced on a logarithmic axis, from when every run has a value. */
    double[][] of(ToDoubleFunction<double[][]> figure) {
        if (courses.isEmpty()) {
            return new double[0][];
        }
        double[][] values = courses.stream()
                .map(course -> course.stream()
                        .map(Snapshot::points)
                        .mapToDouble(figure)
                        .toArray())
                .toArray(double[][]::new);
        double first = latest(course -> clock.applyAsDouble(course.get(0)));
        double last = latest(course -> clock.applyAsDouble(course.get(course.size() - 1)));
        double[][] curve = new double[STEPS + 1][];
        double[] atMoment = new double[courses.size()];
        for (int step = 0; step <= STEPS; step++) {
            double moment = step == STEPS ? last : first * Math.pow(last / first, (double) step / STEPS);
            Arrays.setAll(atMoment, run -> values[run][lastBy(courses.get(run), moment)]);
            curve[step] = new double[] {moment, Statistics.median(atMoment)};
        }
        return curve;
    }

    private double latest(ToDoubleFunction<List<Snapshot>> moment) {
        return courses.stream().mapToDouble(moment).max().orElseThrow();
    }

    private int lastBy(List<Snapshot> course, double moment) {
        int last = 0;
        while (last + 1 < course.size() && clock.applyAsDouble(course.get(last + 1)) <= moment) {
            last++;
        }
        return last;
    }
}
