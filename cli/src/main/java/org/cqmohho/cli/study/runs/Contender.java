package org.cqmohho.cli.study.runs;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cqmohho.Algorithm;
import org.cqmohho.Tuning;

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

    Optional<Integer> number(String key) {
        return value(key).map(Integer::valueOf);
    }

    /** The shared tuning with this contender's own values. */
    Tuning tuning(Tuning shared) {
        Tuning tuning = shared;
        for (VariedValue setting : settings) {
            tuning = Tuning.keys().contains(setting.key()) ? tuning.with(setting.key(), setting.value()) : tuning;
        }
        return tuning;
    }

    boolean hasBudget() {
        return value(Variation.EVALUATIONS)
                .or(() -> value(Variation.ITERATIONS))
                .isPresent();
    }
}
