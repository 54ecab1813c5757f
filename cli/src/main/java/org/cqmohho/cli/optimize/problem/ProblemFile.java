package org.cqmohho.cli.optimize.problem;

import static org.cqmohho.cases.internal.text.Wording.quote;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.cqmohho.Problem;
import org.cqmohho.ProblemBuilder;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.table.Findings;
import org.cqmohho.cases.internal.table.InputFile;
import org.cqmohho.cases.internal.table.Reading;
import org.cqmohho.cases.internal.table.TextFile;
import org.cqmohho.cli.optimize.jmh.JmhBenchmark;
import org.cqmohho.cli.options.TimeLimit;
import org.cqmohho.tune.TuningProblem;
import picocli.CommandLine.TypeConversionException;

/** Reads problem.json, and reports all its errors at once. */
public final class ProblemFile {
    private static final String USUAL_NAME = "problem.json";
    private static final int MOST_CHARS = 4 << 20;
    private static final String COMMAND_EXAMPLE = "[\"python3\", \"model.py\"]";
    private static final List<List<String>> KEYS = List.of(
            List.of("command", "cmd"),
            List.of("jmh"),
            List.of("variables", "parameters"),
            List.of("minimize", "minimise"),
            List.of("maximize", "maximise"),
            List.of("constraints", "constraint"),
            List.of("noisy"),
            List.of("rules", "rule"),
            List.of("equalities", "equality"),
            List.of("stop"),
            List.of("timeout"));

    private final Path file;
    private final Findings findings;
    private final Keys keys;

    /** For each name, where it was first used. */
    private final Map<String, String> uses = new HashMap<>();

    /** The variables, each with the keys of its entry. */
    private final Map<ProgramInput, Keys> keysOf = new LinkedHashMap<>();

    private ProblemFile(Path file, JsonValue root, Findings findings) {
        this.file = file;
        this.findings = findings;
        keys = new Keys(file, root, "", KEYS, findings);
    }

    /** The file that an argument names: one that ends in .json, or the problem.json of a folder. */
    public static Optional<Path> named(String argument) {
        try {
            Path path = Path.of(argument);
            if (Files.isDirectory(path)) {
                return Optional.of(path.resolve(USUAL_NAME)).filter(Files::exists);
            }
            return argument.toLowerCase(Locale.ROOT).endsWith(".json") ? Optional.of(path) : Optional.empty();
        } catch (InvalidPathException notAPath) {
            return Optional.empty();
        }
    }

    public static ProgramProblem read(Path file, PrintWriter err) {
        Reading reading = Reading.unaided();
        JsonValue root = parse(file, reading);
        if (!root.isObject()) {
            throw new BadInputException(
                    file + ": it must hold one object, with \"command\", \"variables\" and \"minimize\".");
        }
        ProgramProblem problem = new ProblemFile(file, root, reading.findings()).problem();
        reading.findings().warnings().forEach(warning -> err.println("warning: " + warning));
        return problem;
    }

    /** Parses a JSON file in any encoding, or names the place where it is no JSON. */
    public static JsonValue parse(Path file, Reading reading) {
        String text = TextFile.open(file, reading).head(MOST_CHARS + 1);
        if (text.length() > MOST_CHARS) {
            throw new BadInputException(file + ": more than 4 MiB. Keep the model's data in a file of its own.");
        }
        try {
            return JsonValue.parse(text);
        } catch (JsonProcessingException failure) {
            JsonLocation at = failure.getLocation();
            String reason = String.valueOf(failure.getOriginalMessage())
                    .replaceFirst("(?s)\\s*(\\(start marker|\\(for |: enable |\\(consider |\\(not recognized).*", "");
            throw new BadInputException(
                    file + (at == null ? "" : ", line " + at.getLineNr() + ", column " + at.getColumnNr())
                            + ": not valid JSON: " + reason.replaceAll("\\p{Cc}", " ")
                            + ". Mend it there: text goes in straight double quotes, commas part the items, and a"
                            + " backslash is written twice.",
                    failure);
        } catch (IOException failure) {
            throw InputFile.unreadable(file, failure);
        }
    }

    static boolean isName(String text) {
        return !text.isBlank() && text.chars().noneMatch(Character::isISOControl);
    }

    private ProgramProblem problem() {
        Optional<JmhKeys> jmhKeys = keys.get("jmh").map(given -> new JmhKeys(file, given, keysOf, findings));
        List<String> command = jmhKeys.isPresent() ? List.of() : command();
        Path executable = command.isEmpty() ? file : executable(command.get(0));
        List<ProgramInput> inputs = inputs();
        int errors = findings.errorCount();
        List<String> minimized = names("minimize");
        List<String> maximized = names("maximize");
        if (minimized.isEmpty() && maximized.isEmpty() && findings.errorCount() == errors) {
            keys.missing(
                    "there is no objective. Add one, as in \"minimize\": [\"cost\"] or \"maximize\": [\"yield\"].");
        }
        List<String> constraints = names("constraints");
        keys.get("equalities")
                .ifPresent(given -> given.members().forEach((name, tolerance) -> {
                    if (isName(name)) {
                        use(name, "equalities", tolerance);
                        constraints.add(name);
                    } else {
                        keys.error(
                                tolerance,
                                "\"equalities\" must name keys of the answer, as in " + TuningKeys.EQUALITIES_EXAMPLE
                                        + ".");
                    }
                }));
        Optional<Duration> timeout = keys.get("timeout").flatMap(this::timeout);
        refuseMixedKinds();
        findings.throwIfErrors();
        Optional<JmhBenchmark> jmh = jmhKeys.map(own -> own.read(minimized, maximized, constraints));
        ProblemBuilder plain = Problem.builder().costly();
        inputs.forEach(input -> plain.variable(input.variable()));
        minimized.forEach(plain::minimize);
        maximized.forEach(plain::maximize);
        constraints.forEach(plain::constraint);
        TuningKeys tuningKeys = new TuningKeys(plain.build(), keys, keysOf, findings);
        if (jmh.isPresent()) {
            tuningKeys.leaveOutByDefault();
        }
        TuningProblem tuning = tuningKeys.read(jmh.isPresent());
        return new ProgramProblem(
                file,
                jmhKeys.map(JmhKeys::asCommand).orElse(command),
                jmh.isPresent() ? JmhBenchmark.java() : executable,
                timeout,
                inputs,
                minimized,
                maximized,
                constraints,
                tuning,
                tuningKeys.canonical(),
                jmh);
    }

    private void refuseMixedKinds() {
        if (keys.get("jmh").isPresent()) {
            keys.get("command")
                    .ifPresent(given -> keys.error(given, "\"jmh\" stands in for \"command\". Keep one of them."));
        } else {
            keysOf.values()
                    .forEach(own -> own.get("flag")
                            .ifPresent(flag ->
                                    own.error(flag, "only a problem with \"jmh\" takes a \"flag\". Remove it.")));
        }
    }

    private List<String> command() {
        JsonValue given = keys.get("command").orElse(null);
        if (given == null) {
            keys.missing("there is no \"command\". Add the program that evaluates a point, as in " + COMMAND_EXAMPLE
                    + ", or \"jmh\" for a benchmark.");
            return List.of();
        }
        List<JsonValue> words = given.items();
        if (words.isEmpty() || words.stream().anyMatch(word -> word.text().indexOf(0) >= 0 || !isWord(word))) {
            keys.error(
                    given,
                    "\"command\" must be a list of the program and each of its arguments, as in " + COMMAND_EXAMPLE
                            + ". No shell reads it.");
            return List.of();
        }
        return words.stream().map(JsonValue::text).toList();
    }

    static boolean isWord(JsonValue value) {
        return value.isText() || value.token().isNumeric();
    }

    private Path executable(String word) {
        Path folder = ProgramProblem.folderOf(file);
        Optional<Path> found = Executables.find(word, folder);
        if (found.isEmpty()) {
            String mend;
            if (Executables.find("./" + word, folder).isPresent()) {
                mend = "is not on the PATH. For the file beside this one, write " + quote("./" + word) + ".";
            } else if (Executables.isFile(word, folder)) {
                mend = "is not executable. Name its interpreter first, as in " + COMMAND_EXAMPLE + ", or chmod +x it.";
            } else if (word.contains(" ")) {
                mend = "was not found. Make each argument an item of its own, as in " + COMMAND_EXAMPLE + ".";
            } else {
                mend = "was not found. Install it, or give its path, which starts from " + folder + ".";
            }
            keys.error(keys.get("command").orElseThrow(), "\"command\": the program " + quote(word) + " " + mend);
        }
        return found.orElse(file);
    }

    private List<ProgramInput> inputs() {
        List<ProgramInput> inputs = new ArrayList<>();
        List<JsonValue> entries = keys.get("variables").map(JsonValue::items).orElse(List.of());
        if (entries.isEmpty() || !entries.stream().allMatch(JsonValue::isObject)) {
            String message =
                    "\"variables\" must be a list with an object for each, as in [" + VariableEntry.EXAMPLE + "].";
            keys.get("variables").ifPresentOrElse(given -> keys.error(given, message), () -> keys.missing(message));
            return inputs;
        }
        for (int index = 0; index < entries.size(); index++) {
            JsonValue entry = entries.get(index);
            VariableEntry variable = new VariableEntry(file, entry, index + 1, findings);
            variable.read().ifPresent(input -> {
                keysOf.put(input, variable.keys());
                use(input.name(), "variables", entry);
                inputs.add(input);
            });
        }
        return inputs;
    }

    /** A list of names, or one name alone. */
    private List<String> names(String key) {
        List<String> names = new ArrayList<>();
        for (JsonValue name : keys.get(key)
                .map(given -> given.isList() ? given.items() : List.of(given))
                .orElse(List.of())) {
            if (!name.isText() || !isName(name.text())) {
                keys.error(name, '"' + key + "\" must list keys of the program's answer, as in [\"cost\", \"mass\"].");
                continue;
            }
            use(name.text(), key, name);
            names.add(name.text());
        }
        return names;
    }

    private void use(String name, String key, JsonValue at) {
        String earlier = uses.putIfAbsent(name, '"' + key + "\" on line " + at.line());
        if (earlier != null) {
            keys.error(
                    at,
                    '"' + key + "\" repeats the name " + quote(name) + " from " + earlier
                            + ". Give each variable, objective and constraint a name of its own.");
        }
    }

    private Optional<Duration> timeout(JsonValue given) {
        try {
            return Optional.of(new TimeLimit().convert(given.label().strip()));
        } catch (TypeConversionException refused) {
            keys.error(given, "\"timeout\": " + refused.getMessage() + ". Leave it out for no limit.");
            return Optional.empty();
        }
    }
}
