package org.cqmohho.tune;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The measurements of one point, each under the round in which it was made. Not thread-safe. */
final class Repeats {
    private final double[] x;
    private final NavigableMap<Long, Measurement> byRound = new TreeMap<>();
    private int failures;

    Repeats(double[] x) {
        this.x = x;
    }

    /** Sorts measurements by their points, in the order of the first of each. */
    static List<Repeats> of(Collection<Measurement> measurements) {
        Map<List<Double>, Repeats> byPoint = new LinkedHashMap<>();
        long round = 0;
        for (Measurement measurement : measurements) {
            double[] x = measurement.trial().x();
            byPoint.computeIfAbsent(Arrays.stream(x).boxed().toList(), key -> new Repeats(x))
                    .add(round++, measurement);
        }
        return new ArrayList<>(byPoint.values());
    }

    double[] x() {
        return x;
    }

    boolean isAt(double[] other) {
        return Arrays.equals(x, other);
    }

    void add(long round, Measurement measurement) {
        if (measurement.hasFailed()) {
            failures++;
        } else {
            byRound.put(round, measurement);
        }
    }

    /** The number of measurements that did not fail. */
    int count() {
        return byRound.size();
    }

    int failures() {
        return failures;
    }

    double[] values(int objective) {
        return byRound.values().stream().mapToDouble(one -> one.f()[objective]).toArray();
    }

    double mean(int objective) {
        return Intervals.mean(values(objective));
    }

    /** Whether it has a measurement, and meets the constraints on average. */
    boolean isFeasible(Outputs outputs) {
        return count() > 0 && outputs.violation(constraints()) == 0;
    }

    /** Whether it has a measurement, and every constraint was met in one. Noise may then account for any excess. */
    boolean mayBeFeasible(Outputs outputs) {
        return count() > 0
                && IntStream.range(0, firstMeasurement().g().length)
                        .allMatch(at ->
                                byRound.values().stream().anyMatch(one -> outputs.excess(at, one.g()[at]) == 0));
    }

    /** Sums up at least one measurement. */
    TunedPoint summary(Function<double[], Estimate> estimator, List<Gain> gains) {
        List<Estimate> estimates = IntStream.range(0, firstMeasurement().f().length)
                .mapToObj(this::values)
                .map(estimator)
                .toList();
        return new TunedPoint(firstMeasurement().trial(), estimates, constraints(), gains);
    }

    /** The gains over another point, from the rounds that measured both; empty if there is none. */
    List<Gain> gainsOver(Repeats other, Outputs outputs) {
        Repeats own = during(other);
        Repeats theirs = other.during(this);
        return IntStream.range(0, own.count() == 0 ? 0 : firstMeasurement().f().length)
                .mapToObj(at -> Intervals.gain(own.values(at), theirs.values(at), outputs.sign(at)))
                .toList();
    }

    private Repeats during(Repeats other) {
        Repeats both = new Repeats(x);
        both.byRound.putAll(byRound);
        both.byRound.keySet().retainAll(other.byRound.keySet());
        return both;
    }

    private double[] constraints() {
        return IntStream.range(0, firstMeasurement().g().length)
                .mapToDouble(at -> Intervals.mean(byRound.values().stream()
                        .mapToDouble(one -> one.g()[at])
                        .toArray()))
                .toArray();
    }

    Measurement firstMeasurement() {
        return byRound.values().iterator().next();
    }
}
