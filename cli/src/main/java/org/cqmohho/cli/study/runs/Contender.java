package org.cqmohho.cli.study.runs;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cqmohho.Algorithm;
import org.cqmohho.SolverSettings;

/** An algorithm with the settings that {@code --vary} gave it: one row of a comparison's tables. */
public record Contender(Algorithm algorithm, List<VariedValue> settings) {

    /** The settings as typed, such as {@code observations=2 chaos=off}; empty where none is varied. */
    public String variant() {
        return settings.stream().map(VariedValue::toString).collect(Collectors.joining(" "));
    }

    public String label() {
        return (algorithm.id() + " " + variant()).strip();
    }

    Contender with(VariedValue setting) {
        return new Contender(
                algorithm, Stream.concat(settings.stream(), Stream.of(setting)).toList());
    }

    Optional<String> value(String key) {
        return settings.stream()
                .filter(one -> one.key().equals(key))
                .map(VariedValue::value)
                .findFirst();
    }

    /** The shared settings with this contender's own, and the default budget where neither gives one. */
    SolverSettings over(SolverSettings shared, long defaultEvaluations) {
        SolverSettings own = shared.withAlgorithm(algorithm);
        for (VariedValue setting : settings) {
            String value = setting.value();
            own = switch (setting.key()) {
                case Variation.POPULATION -> own.withPopulation(Integer.parseInt(value));
                case Variation.ARCHIVE -> own.withArchive(Integer.parseInt(value));
                case Variation.EVALUATIONS -> own.withEvaluations(Long.parseLong(value));
                case Variation.ITERATIONS -> own.withIterations(Long.parseLong(value));
                case Variation.LOCAL_SEARCH -> own;
                default -> own.withTuning(own.tuning().with(setting.key(), value));
            };
        }
        return own.hasBudget() ? own : own.withEvaluations(defaultEvaluations);
    }
}
