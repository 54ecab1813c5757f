package org.cqmohho;

import java.util.Arrays;
import java.util.List;
import org.cqmohho.internal.search.Parameter;
import org.cqmohho.internal.search.Parameters;

/**
 * The algorithms' named switches and numbers, such as {@code observations} or {@code chaos}, for sensitivity studies.
 * An algorithm ignores those that are not its own, and {@link Solver#warnings()} names them.
 *
 * <p>Immutable and thread-safe; {@link #with} allocates a new one.
 */
public final class Tuning {
    private final Parameters settings;

    private Tuning(Parameters settings) {
        this.settings = settings;
    }

    /** Returns the tuning with every setting at its default. */
    public static Tuning defaults() {
        return new Tuning(new Parameters());
    }

    /** Returns the names of all settings. */
    public static List<String> keys() {
        return Arrays.stream(Parameter.values()).map(Parameter::key).toList();
    }

    /** Says in one line what a setting does. */
    public static String describe(String key) {
        return Parameter.named(key).description();
    }

    /** Returns whether a setting changes an algorithm. */
    public static boolean affects(String key, Algorithm algorithm) {
        return Parameter.named(key).affects(algorithm.id());
    }

    /**
     * Returns a copy with one setting changed. Switches take {@code on} or {@code off}.
     *
     * @throws IllegalArgumentException if the key is unknown or the value does not suit it
     */
    public Tuning with(String key, String value) {
        Parameter setting = Parameter.named(key);
        return new Tuning(settings.with(setting, setting.parse(value)));
    }

    /** Returns a setting's value, as {@link #with} takes it. */
    public String get(String key) {
        Parameter setting = Parameter.named(key);
        return setting.format(settings.value(setting));
    }

    @Override
    public String toString() {
        return keys().stream().map(key -> key + "=" + get(key)).toList().toString();
    }

    Parameters settings() {
        return settings;
    }
}
