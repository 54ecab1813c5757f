package org.cqmohho.cli.study.runs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cqmohho.Tuning;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.text.Wording;

/** The values that one {@code --vary} gives a setting: one of the search's own, or of an algorithm's tuning. */
public record Variation(String key, List<VariedValue> settings) {
    public static final String POPULATION = "population";
    public static final String ARCHIVE = "archive";
    public static final String EVALUATIONS = "evaluations";
    public static final String ITERATIONS = "iterations";
    public static final String LOCAL_SEARCH = "local-search";

    private static final List<String> OF_SEARCH = List.of(POPULATION, ARCHIVE, EVALUATIONS, ITERATIONS, LOCAL_SEARCH);
    private static final int MOST_CONTENDERS = 200;

    /** Reads text such as {@code observations=0,2,6}. */
    public static Variation parse(String text) {
        String[] sides = text.split("=", 2);
        String key = sides[0].strip().toLowerCase(Locale.ROOT);
        if (!OF_SEARCH.contains(key) && !Tuning.keys().contains(key)) {
            throw new BadInputException("--vary: unknown setting " + Wording.quote(key) + ". Known: "
                    + String.join(
                            ", ",
                            Stream.concat(Tuning.keys().stream(), OF_SEARCH.stream())
                                    .toList()) + ".");
        }
        if (sides.length < 2 || sides[1].isBlank()) {
            throw new BadInputException("--vary " + key + " has no values. Write it as --vary observations=0,2,6.");
        }
        return new Variation(
                key,
                Arrays.stream(sides[1].split(",", -1))
                        .map(value ->
                                new VariedValue(key, spelled(key, value.strip().toLowerCase(Locale.ROOT))))
                        .distinct()
                        .toList());
    }

    /** Each algorithm with every combination of those variations that change it. */
    public static List<Contender> contenders(List<Contender> algorithms, List<Variation> variations) {
        List<Contender> contenders = new ArrayList<>();
        for (Contender algorithm : algorithms) {
            List<Contender> variants = List.of(algorithm);
            for (Variation variation : variations) {
                variants = variation.affects(algorithm) ? variation.multiply(variants) : variants;
                if (contenders.size() + variants.size() > MOST_CONTENDERS) {
                    throw new BadInputException("--vary gives more than " + MOST_CONTENDERS
                            + " combinations of algorithm and settings. Vary fewer at a time.");
                }
            }
            contenders.addAll(variants);
        }
        return contenders;
    }

    public boolean affects(Contender contender) {
        return OF_SEARCH.contains(key) || (contender.outside().isEmpty() && Tuning.affects(key, contender.algorithm()));
    }

    private List<Contender> multiply(List<Contender> contenders) {
        return contenders.stream()
                .flatMap(one -> settings.stream().map(one::with))
                .toList();
    }

    private static String spelled(String key, String value) {
        if (!OF_SEARCH.contains(key)) {
            return Tuning.defaults().with(key, value).get(key);
        }
        if (key.equals(LOCAL_SEARCH)) {
            return switch (value) {
                case "on", "true" -> "on";
                case "off", "false" -> "off";
                default ->
                    throw new BadInputException("--vary " + key + ": " + Wording.quote(value) + " is not on or off.");
            };
        }
        if (!value.matches("0*[1-9][0-9]{0,8}")) {
            throw new BadInputException(
                    "--vary " + key + ": " + Wording.quote(value) + " is not a whole number from 1 to 999999999.");
        }
        return Integer.toString(Integer.parseInt(value));
    }
}
