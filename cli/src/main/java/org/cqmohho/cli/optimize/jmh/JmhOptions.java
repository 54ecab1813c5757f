package org.cqmohho.cli.optimize.jmh;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** JMH's command line, in which {@code -f=1} is taken apart into {@code -f 1}. */
public record JmhOptions(List<String> words) {
    public static JmhOptions of(List<String> typed) {
        List<String> words = new ArrayList<>();
        for (String word : typed) {
            boolean isJvmArgument =
                    !words.isEmpty() && words.get(words.size() - 1).startsWith("-jvmArgs");
            boolean joined = !isJvmArgument && word.matches("(?s)-[a-z]\\w*=.*");
            words.addAll(joined ? List.of(word.split("=", 2)) : List.of(word));
        }
        return new JmhOptions(List.copyOf(words));
    }

    public boolean has(String option) {
        return words.contains(option);
    }

    /** The values of an option, which may be given several times. */
    public List<String> values(String option) {
        List<String> values = new ArrayList<>();
        for (int at = 1; at < words.size(); at++) {
            if (words.get(at - 1).equals(option)) {
                values.add(words.get(at));
            }
        }
        return values;
    }

    /** The values that {@code -p} gives a parameter, with commas between them. */
    public Optional<String> param(String name) {
        return values("-p").stream()
                .filter(value -> value.startsWith(name + "="))
                .map(value -> value.substring(name.length() + 1))
                .reduce((one, other) -> one + "," + other);
    }

    public JmhOptions with(String option, String value) {
        return new JmhOptions(
                Stream.concat(words.stream(), Stream.of(option, value)).toList());
    }

    public JmhOptions withDefault(String option, String value) {
        return has(option) ? this : with(option, value);
    }

    public JmhOptions without(String option) {
        List<String> kept = new ArrayList<>(words);
        for (int at; (at = kept.indexOf(option)) >= 0; ) {
            kept.subList(at, Math.min(kept.size(), at + 2)).clear();
        }
        return new JmhOptions(kept);
    }
}
