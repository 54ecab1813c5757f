package org.cqmohho.tune;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** All that a result says, as lines that can be compared. */
final class Transcript {
    private Transcript() {}

    static List<String> of(TuningResult result) {
        Stream<String> trials = result.measurements().stream()
                .map(one -> of(one.trial()) + Arrays.toString(one.f()) + Arrays.toString(one.g()));
        Stream<String> points = Stream.concat(result.front().stream(), result.baseline().stream())
                .map(point -> of(point.trial()) + point.objectives() + point.gains());
        return Stream.concat(Stream.concat(trials, points), Stream.of(result.ending() + " " + result.confirmed()))
                .toList();
    }

    private static String of(Trial trial) {
        return trial.number() + " " + trial.stage() + Arrays.toString(trial.x());
    }
}
