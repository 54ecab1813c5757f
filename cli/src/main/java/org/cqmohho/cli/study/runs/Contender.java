package org.cqmohho.cli.study.runs;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cqmohho.Algorithm;
import org.cqmohho.SolverBuilder;
import org.cqmohho.cli.study.code.UserClass;

/**
 * An algorithm with the settings that {@code --vary} gave it: one row of a comparison's tables.
 *
 * @param algorithm of no account where there is an outside one
 */
public record Contender(Algorithm algorithm, Optional<UserClass> outside, List<VariedValue> settings) {
    public static Contender of(Algorithm algorithm) {
        return new Contender(algorithm, Optional.empty(), List.of());
    }

    /** Refuses a class that is no algorithm. */
    public static Contender of(UserClass outside) {
        outside.newOptimizer();
        return new Contender(Algorithm.CQ_MOHHO, Optional.of(outside), List.of());
    }

    public String name() {
        return outside.map(UserClass::name).orElse(algorithm.id());
    }

    /** The settings as typed, such as {@code observations=2 chaos=off}; empty where none is varied. */
    public String variant() {
        return settings.stream().map(VariedValue::toString).collect(Collectors.joining(" "));
    }

    public String label() {
        return (name() + " " + variant()).strip();
    }

    Contender with(VariedValue setting) {
        return new Contender(
                algorithm,
                outside,
                Stream.concat(settings.stream(), Stream.of(setting)).toList());
    }

    Optional<String> value(String key) {
        return settings.stream()
                .filter(one -> one.key().equals(key))
                .map(VariedValue::value)
                .findFirst();
    }

    /** Sets this contender's algorithm and settings, but for local search. */
    void fill(SolverBuilder<?> builder) {
        builder.algorithm(algorithm);
        for (VariedValue setting : settings) {
            String value = setting.value();
            switch (setting.key()) {
                case Variation.POPULATION -> builder.population(Integer.parseInt(value));
                case Variation.ARCHIVE -> builder.archive(Integer.parseInt(value));
                case Variation.EVALUATIONS -> builder.evaluations(Long.parseLong(value));
                case Variation.ITERATIONS -> builder.iterations(Long.parseLong(value));
                case Variation.LOCAL_SEARCH -> {}
                default -> builder.tuning(builder.settings().tuning().with(setting.key(), value));
            }
        }
    }
}
