package org.cqmohho.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The algorithms' named switches and numbers. A new one is a line here and a row in docs/algorithm.md. */
public enum Parameter {
    OBSERVATIONS(6, 1000, "cq-mohho cq-mohho-paper", "quantum observations that a hawk makes in one iteration"),
    CHAOS("cq-mohho cq-mohho-paper", "start from the logistic map instead of uniform numbers"),
    SUBPOPULATIONS("cq-mohho cq-mohho-paper", "hunt in two sub-populations instead of one"),
    COLLABORATION("cq-mohho cq-mohho-paper", "try blends of two prey"),
    OWN_PREY("cq-mohho", "each hawk draws its prey from the archive, instead of sharing its sub-population's"),
    SPARSE_OBSERVATION("cq-mohho", "an observation moves one variable instead of all"),
    RELATIVE_SIEGES("cq-mohho", "explore and besiege along differences between points, instead of by eq. 28-33"),
    DIRECTIONS("cq-mohho", "each hawk keeps to its own trade-off, instead of moving by dominance"),
    ADAPTATION("cq-mohho", "choose moves by their recent success instead of evenly"),
    STEP_MEMORY("cq-mohho", "observations repeat long steps that have lately gained much"),
    SCOUTS("cq-mohho", "a second population crosses infeasible regions, and restarts when the hawks are stuck"),
    GRADIENT_STEPS("cq-mohho", "now and then measure the slopes at one point, and step along them"),
    ORDER_MODELS("cq-mohho", "learn which edits of a permutation are worth an evaluation"),
    CROSSOVER_INDEX(15, 1000, "nsga2", "distribution index of simulated binary crossover"),
    MUTATION_INDEX(20, 1000, "nsga2", "distribution index of polynomial mutation");

    private final int standard;
    private final int most;
    private final String algorithms;
    private final String description;

    /** A switch, on by default. */
    Parameter(String algorithms, String description) {
        this(1, 1, algorithms, description);
    }

    /** A whole number from 0 to {@code most}. */
    Parameter(int standard, int most, String algorithms, String description) {
        this.standard = standard;
        this.most = most;
        this.algorithms = algorithms;
        this.description = description;
    }

    public static Parameter named(String key) {
        for (Parameter setting : values()) {
            if (setting.key().equalsIgnoreCase(key.strip())) {
                return setting;
            }
        }
        throw new IllegalArgumentException("Unknown setting '" + key + "'. Known: "
                + Arrays.stream(values()).map(Parameter::key).collect(Collectors.joining(", ")));
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String description() {
        return description;
    }

    public boolean affects(String algorithm) {
        return List.of(algorithms.split(" ")).contains(algorithm);
    }

    public double parse(String text) {
        String value = text.strip().toLowerCase(Locale.ROOT);
        if (isSwitch()) {
            return switch (value) {
                case "on", "true" -> 1;
                case "off", "false" -> 0;
                default -> throw new IllegalArgumentException(key() + " must be on or off, not '" + text + "'");
            };
        }
        if (!value.matches("[0-9]{1,9}") || Integer.parseInt(value) > most) {
            throw new IllegalArgumentException(
                    key() + " must be a whole number from 0 to " + most + ", not '" + text + "'");
        }
        return Integer.parseInt(value);
    }

    public String format(double value) {
        if (isSwitch()) {
            return value != 0 ? "on" : "off";
        }
        return Integer.toString((int) value);
    }

    double standard() {
        return standard;
    }

    private boolean isSwitch() {
        return most == 1;
    }
}
