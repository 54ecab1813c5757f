package org.cqmohho.internal.siting.recourse;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Measure;
import org.cqmohho.internal.siting.model.Measures;

/**
 * The measures that deliveries add to, numbered as the second stage counts them: the means, then the worst cases, then
 * those that only choose between equal deliveries. Each is counted in a unit that keeps it near 1 or below. Immutable.
 */
public final class Outcomes {
    private static final int TIE_BREAKERS = 2;

    private final int[] measures;
    private final double[] units;
    private final int means;
    private final int tracked;

    public Outcomes(FlatModel model) {
        Measures all = model.measures();
        int[] ties = all.tieBreakers().stream()
                .mapToInt(Integer::intValue)
                .filter(measure -> isOutcome(model, measure, Measure.Kind.SUM))
                .limit(TIE_BREAKERS)
                .toArray();
        int[] mean = IntStream.concat(
                        mattering(model, Measure.Kind.SUM), IntStream.of(ties).limit(1))
                .distinct()
                .toArray();
        int[] worst = mattering(model, Measure.Kind.WORST).toArray();
        means = mean.length;
        tracked = means + worst.length;
        measures = Stream.of(mean, worst, ties)
                .flatMapToInt(IntStream::of)
                .distinct()
                .toArray();
        units = IntStream.of(measures)
                .mapToDouble(measure -> Math.min(
                        model.costs().dearestLinks(measure),
                        model.demands() / model.costs().scale(measure)))
                .toArray();
    }

    private static IntStream mattering(FlatModel model, Measure.Kind kind) {
        return IntStream.range(0, model.measures().count())
                .filter(measure -> model.measures().matters(measure) && isOutcome(model, measure, kind));
    }

    private static boolean isOutcome(FlatModel model, int measure, Measure.Kind kind) {
        return model.costs().isLinkSum(measure) && model.measures().kind(measure) == kind;
    }

    public int count() {
        return measures.length;
    }

    /** The outcomes below this number are means over the scenarios. */
    public int means() {
        return means;
    }

    /** The outcomes from {@link #means} up to this number are worst cases. Only those below it may be in a cut. */
    public int tracked() {
        return tracked;
    }

    public boolean isWorst(int outcome) {
        return outcome >= means && outcome < tracked;
    }

    public int measure(int outcome) {
        return measures[outcome];
    }

    /** A measure's outcome, or -1 if it has none. */
    public int of(int measure) {
        int outcome = measures.length - 1;
        while (outcome >= 0 && measures[outcome] != measure) {
            outcome--;
        }
        return outcome;
    }

    /** What an outcome of 1 adds to its measure. */
    public double unit(int outcome) {
        return units[outcome];
    }
}
