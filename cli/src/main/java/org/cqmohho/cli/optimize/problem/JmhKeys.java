package org.cqmohho.cli.optimize.problem;

import static org.cqmohho.cases.internal.text.Wording.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.cqmohho.cases.internal.table.Findings;
import org.cqmohho.cases.internal.text.Wording;
import org.cqmohho.cli.optimize.jmh.BenchmarkEntry;
import org.cqmohho.cli.optimize.jmh.JmhBenchmark;
import org.cqmohho.cli.optimize.jmh.JmhOptions;
import org.cqmohho.cli.optimize.jmh.Metrics;

/** The "jmh" of problem.json and its variables' "flag", held against the jar before anything is measured. */
final class JmhKeys {
    private static final String EXAMPLE = "{\"jar\": \"target/benchmarks.jar\", \"benchmark\": \"Transpose.tiled\"}";
    private static final List<List<String>> KEYS = List.of(List.of("jar"), List.of("benchmark"), List.of("options"));
    private static final List<String> OWN_OPTIONS = List.of("-rf", "-rff", "-l", "-lp", "-lprof", "-lrf", "-h");
    private static final Map<String, String> MODES =
            Map.of("Throughput", "thrpt", "AverageTime", "avgt", "SampleTime", "sample", "SingleShotTime", "ss");

    private final Path file;
    private final JsonValue given;
    private final Keys keys;
    private final Map<ProgramInput, Keys> variables;
    private final Findings findings;

    /** Takes each variable with the keys of its entry. */
    JmhKeys(Path file, JsonValue given, Map<ProgramInput, Keys> variables, Findings findings) {
        this.file = file;
        this.given = given;
        this.variables = variables;
        this.findings = findings;
        keys = new Keys(file, given, "\"jmh\": ", KEYS, findings);
    }

    /** Throws if the file has any error. */
    JmhBenchmark read(List<String> minimized, List<String> maximized, List<String> constraints) {
        String jarName = text("jar");
        String pattern = text("benchmark");
        JmhOptions typed = JmhOptions.of(optionWords());
        findings.throwIfErrors();
        Path jar = ProgramProblem.folderOf(file).resolve(jarName).normalize();
        List<BenchmarkEntry> modes = matching(pattern, entries(jarName, jar));
        List<String> outputs = Stream.of(minimized, maximized, constraints)
                .flatMap(List::stream)
                .toList();
        JmhOptions options =
                withProfilers(withMode(typed, modes, outputs), outputs).withDefault("-f", "1");
        JmhBenchmark benchmark = new JmhBenchmark(jar, modes.get(0), options, flags());
        checkParams(benchmark);
        checkOptions(benchmark);
        findings.throwIfErrors();
        minimized.stream()
                .filter(name -> benchmark.senseOfSpeed(name) < 0)
                .forEach(name -> findings.warn(quote(name)
                        + " is a throughput, so minimising it seeks the slowest settings. Put it under \"maximize\"."));
        maximized.stream()
                .filter(name -> benchmark.senseOfSpeed(name) > 0)
                .forEach(name -> findings.warn(quote(name)
                        + " is a time, so maximising it seeks the slowest settings. Put it under \"minimize\"."));
        return benchmark;
    }

    /** What stands for the "command" in run.json: all that decides a measurement, as it was written. */
    List<String> asCommand() {
        List<String> words = new ArrayList<>(List.of("jmh", text("jar"), text("benchmark")));
        words.addAll(optionWords());
        variables.forEach(
                (input, own) -> own.get("flag").ifPresent(flag -> words.add(input.name() + ":" + flag.text())));
        return words;
    }

    private String text(String key) {
        Optional<String> text =
                keys.get(key).filter(JsonValue::isText).map(JsonValue::text).filter(ProblemFile::isName);
        if (text.isEmpty()) {
            keys.missing("it needs a \"" + key + "\" in quotes, as in " + EXAMPLE + ".");
        }
        return text.orElse("");
    }

    private List<String> optionWords() {
        JsonValue options = keys.get("options").orElse(JsonValue.ofList(List.of()));
        if (!options.isList()
                || options.items().stream()
                        .anyMatch(
                                word -> !ProblemFile.isWord(word) || word.text().matches("-[a-z]+ .*"))) {
            keys.error(options, "\"options\" must list each of JMH's arguments by itself, as in [\"-wi\", \"2\"].");
        }
        return options.items().stream().map(JsonValue::text).toList();
    }

    private List<BenchmarkEntry> entries(String name, Path jar) {
        List<BenchmarkEntry> entries = List.of();
        try {
            if (!jar.toFile().isFile()) {
                throw new IllegalArgumentException(
                        "there is no such file as " + jar + ". Build it, as with mvn package");
            }
            entries = BenchmarkEntry.in(jar);
        } catch (IllegalArgumentException unfit) {
            error("jar", "\"jar\" " + quote(name) + ": " + unfit.getMessage() + ".");
        }
        findings.throwIfErrors();
        return entries;
    }

    /** The one benchmark that is meant, in each of its modes. A whole name wins over longer ones that hold it. */
    private List<BenchmarkEntry> matching(String pattern, List<BenchmarkEntry> entries) {
        List<String> names =
                entries.stream().map(BenchmarkEntry::name).distinct().sorted().toList();
        List<String> whole = names.stream()
                .filter(name -> ("." + name).endsWith("." + pattern))
                .toList();
        List<String> meant = whole.isEmpty() ? found(pattern, names) : whole;
        if (meant.size() != 1) {
            error(
                    "benchmark",
                    "\"benchmark\" " + quote(pattern) + " matches " + (meant.isEmpty() ? "nothing" : "several")
                            + ". Name one of " + Wording.some(shortened(meant.isEmpty() ? names : meant), 12) + ".");
        }
        findings.throwIfErrors();
        return entries.stream()
                .filter(entry -> entry.name().equals(meant.get(0)))
                .toList();
    }

    private static List<String> found(String pattern, List<String> names) {
        try {
            return names.stream().filter(Pattern.compile(pattern).asPredicate()).toList();
        } catch (PatternSyntaxException noPattern) {
            return List.of();
        }
    }

    /** Without their packages, unless those tell them apart. */
    private static List<String> shortened(List<String> names) {
        List<String> simple = names.stream()
                .map(name -> name.replaceFirst(".*\\.([^.]+\\.[^.]+)$", "$1"))
                .distinct()
                .toList();
        return simple.size() == names.size() ? simple : names;
    }

    /** In the other modes, JMH's percentiles are those of whole iterations, and say nothing of single calls. */
    private JmhOptions withMode(JmhOptions options, List<BenchmarkEntry> entries, List<String> outputs) {
        boolean percentiles = outputs.stream().anyMatch(Metrics::isPercentile);
        List<String> modes = options.has("-bm")
                ? options.values("-bm").stream()
                        .map(mode -> MODES.getOrDefault(mode, mode))
                        .toList()
                : entries.stream().map(BenchmarkEntry::mode).toList();
        if (percentiles && !options.has("-bm") && !modes.equals(List.of("ss"))) {
            return options.with("-bm", "sample");
        }
        if (modes.size() != 1 || !MODES.containsValue(modes.get(0))) {
            error(
                    "options",
                    "the benchmark must run in one mode, not " + String.join(", ", modes)
                            + ". Add \"-bm\" and one of thrpt, avgt, sample and ss to \"options\".");
        } else if (percentiles && !List.of("sample", "ss").contains(modes.get(0))) {
            error("options", "a percentile needs the mode sample or ss. Remove \"-bm\" from \"options\".");
        }
        return options.without("-bm").with("-bm", modes.isEmpty() ? "" : modes.get(0));
    }

    private JmhOptions withProfilers(JmhOptions typed, List<String> outputs) {
        JmhOptions options = typed;
        for (String output : outputs) {
            if (Metrics.isPercentile(output) && Metrics.percentile(output).isEmpty()) {
                keys.error(
                        given,
                        "JMH gives no " + quote(output) + ". Use one of p"
                                + String.join(", p", Metrics.PERCENTILES).replace(".0", "") + ".");
            }
            String profiler = Metrics.profilerOf(output).orElse("");
            if (!profiler.isEmpty()
                    && options.values("-prof").stream().noneMatch(own -> own.matches(profiler + "(:.*)?"))) {
                options = options.with("-prof", profiler);
            }
        }
        return options;
    }

    private Map<String, String> flags() {
        Map<String, String> flags = new LinkedHashMap<>();
        variables.forEach((input, own) -> own.get("flag").ifPresent(flag -> {
            boolean isSwitch = !input.options().isEmpty()
                    && input.options().stream()
                            .allMatch(option -> option.token().isBoolean());
            String template = flag.isText() ? flag.text() : "";
            if (!(template.startsWith("-") || template.startsWith(JmhBenchmark.PLACEHOLDER))
                    || (!isSwitch && !template.contains(JmhBenchmark.PLACEHOLDER))) {
                own.error(flag, "\"flag\" must be an option of the JVM with {} for the value, as in \"-Xmx{}m\".");
            }
            flags.put(input.name(), template);
        }));
        return flags;
    }

    private void checkParams(JmhBenchmark benchmark) {
        Map<String, List<String>> unset = new LinkedHashMap<>(benchmark.entry().params());
        List<String> names = List.copyOf(unset.keySet());
        variables.forEach((input, own) -> {
            if (own.get("flag").isPresent()) {
                return;
            }
            JsonValue at = own.get("name").orElseThrow();
            if (unset.remove(input.name()) == null) {
                own.error(
                        at,
                        "it is no @Param of " + benchmark.entry().name() + ", which has "
                                + (names.isEmpty() ? "none" : Wording.some(names, 12))
                                + ". For an option of the JVM, add a \"flag\".");
            } else if (benchmark.options().param(input.name()).isPresent()) {
                own.error(at, "\"options\" sets it too. Remove that \"-p\".");
            } else if (input.options().stream()
                    .anyMatch(option -> option.label().contains(","))) {
                own.error(at, "JMH would split a value at its comma. Write it with another sign.");
            }
        });
        unset.forEach((name, values) -> {
            if (benchmark
                    .options()
                    .param(name)
                    .map(pinned -> pinned.contains(","))
                    .orElse(values.size() > 1)) {
                error(
                        "options",
                        "the @Param " + quote(name) + " has several values, and a point has one score. Make it a"
                                + " variable, or add \"-p\", \"" + name + "=" + values.get(0) + "\" to \"options\".");
            }
        });
    }

    private void checkOptions(JmhBenchmark benchmark) {
        OWN_OPTIONS.stream()
                .filter(benchmark.options()::has)
                .forEach(option -> error(
                        "options",
                        "with " + option + ", its results could not be read. Remove that from \"options\"."));
        if (!benchmark.flags().isEmpty() && benchmark.options().values("-f").contains("0")) {
            error("options", "with \"-f\", \"0\" no JVM is forked, so a \"flag\" would do nothing. Remove it.");
        }
    }

    private void error(String key, String message) {
        keys.error(keys.get(key).orElse(given), message);
    }
}
