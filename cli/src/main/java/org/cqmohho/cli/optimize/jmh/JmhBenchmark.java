package org.cqmohho.cli.optimize.jmh;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A benchmark that is tuned. A point is given as the text of each variable that it has.
 *
 * @param options all that its runs share, a mode among them
 * @param flags the variables that are options of the JVM, each with its template. The others are {@code @Param}s
 */
public record JmhBenchmark(Path jar, BenchmarkEntry entry, JmhOptions options, Map<String, String> flags) {
    public static final String PLACEHOLDER = "{}";
    public static final String THROUGHPUT = "thrpt";

    private static final String APPEND = "-jvmArgsAppend";
    private static final String IGNORE_LOCK = "jmh.ignoreLock";

    public static Path java() {
        return Path.of(System.getProperty("java.home"), "bin", "java");
    }

    public String mode() {
        return options.values("-bm").get(0);
    }

    /** 1 where less of an objective is faster, -1 where more is, and 0 where it says nothing of speed. */
    public int senseOfSpeed(String objective) {
        if (!objective.equals(Metrics.SCORE) && !Metrics.isPercentile(objective)) {
            return 0;
        }
        return mode().equals(THROUGHPUT) ? -1 : 1;
    }

    /** The command that measures a point, and writes the result as JSON. */
    public List<String> command(Map<String, String> point, Path result) {
        List<String> command = new ArrayList<>(List.of(java().toString()));
        if (Boolean.getBoolean(IGNORE_LOCK)) {
            command.add("-D" + IGNORE_LOCK + "=true");
        }
        command.addAll(List.of("-cp", jar.toString(), "org.openjdk.jmh.Main", "^" + Pattern.quote(entry.name()) + "$"));
        command.addAll(options.without(APPEND).withDefault("-foe", "true").words());
        command.addAll(arguments(point));
        command.addAll(List.of("-rf", "json", "-rff", result.toString()));
        return command;
    }

    /** The options of the JVM that a point sets. */
    public String jvmFlags(Map<String, String> point) {
        return point.entrySet().stream()
                .filter(variable -> flags.containsKey(variable.getKey()))
                .map(variable -> flag(flags.getOrDefault(variable.getKey(), ""), variable.getValue()))
                .filter(flag -> !flag.isBlank())
                .collect(Collectors.joining(" "));
    }

    /** What a point adds to JMH's command line, quoted for a shell. */
    public String toPaste(Map<String, String> point) {
        return arguments(point).stream()
                .map(word -> word.matches("[-\\w=.:+/]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }

    private List<String> arguments(Map<String, String> point) {
        List<String> arguments = new ArrayList<>();
        entry.params().forEach((name, values) -> {
            if (point.containsKey(name) && !flags.containsKey(name)) {
                arguments.addAll(List.of("-p", name + "=" + point.get(name)));
            } else if (values.size() > 1 && options.param(name).isEmpty()) {
                // A variable that is left out must still make one run, and not one for each of its values.
                arguments.addAll(List.of("-p", name + "=" + values.get(0)));
            }
        });
        // The option replaces what the annotation appends, so that is given again, before the flags that must win.
        Stream<String> fixed = options.has(APPEND)
                ? options.values(APPEND).stream()
                : entry.jvmArgs().stream().map(word -> word.contains(" ") ? '"' + word + '"' : word);
        String appended = Stream.concat(fixed, Stream.of(jvmFlags(point)))
                .collect(Collectors.joining(" "))
                .strip();
        if (!appended.isEmpty()) {
            arguments.addAll(List.of(APPEND, appended));
        }
        return arguments;
    }

    /** A switch is the + or - of an -XX option, or without a placeholder says whether the flag is given at all. */
    private static String flag(String template, String value) {
        if (!template.contains(PLACEHOLDER)) {
            return value.equals("true") ? template : "";
        }
        String sign = value.equals("true") ? "+" : value.equals("false") ? "-" : value;
        return template.replace("-XX:" + PLACEHOLDER, "-XX:" + sign).replace(PLACEHOLDER, value);
    }
}
