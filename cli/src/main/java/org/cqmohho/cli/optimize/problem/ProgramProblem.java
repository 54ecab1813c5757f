package org.cqmohho.cli.optimize.problem;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cqmohho.cases.internal.system.Sha256;
import org.cqmohho.cli.optimize.jmh.JmhBenchmark;
import org.cqmohho.tune.TuningProblem;

/**
 * What problem.json says.
 *
 * @param command as it was written
 * @param executable where its first word was found
 * @param constraints the equalities too, after the others
 * @param tuning the library's description, without a function
 * @param canonicalTuning the lines that its steps, conditions, rules and equalities add to {@link #canonical()}
 * @param jmh the benchmark that is measured in place of a program, which {@code command} then only describes
 */
public record ProgramProblem(
        Path file,
        List<String> command,
        Path executable,
        Optional<Duration> timeout,
        List<ProgramInput> inputs,
        List<String> minimized,
        List<String> maximized,
        List<String> constraints,
        TuningProblem tuning,
        List<String> canonicalTuning,
        Optional<JmhBenchmark> jmh) {
    public static final long USUAL_EVALUATIONS = 1000;

    private static final int FINGERPRINT_DIGITS = 10;
    private static final long LARGEST_SCRIPT = 10 << 20;

    /** Where the program runs. */
    public Path folder() {
        return folderOf(file);
    }

    static Path folderOf(Path file) {
        return file.toAbsolutePath().resolveSibling("");
    }

    /** The file's name, or its folder's where the file has the usual one. */
    public String name() {
        String own = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.json$", "");
        Path folder = folder().normalize().getFileName();
        return own.equals("problem") && folder != null ? folder.toString() : own;
    }

    public List<String> variables() {
        return inputs.stream().map(ProgramInput::name).toList();
    }

    /** The length of a point, in which a permutation has a place for each item. */
    public int places() {
        return firstPlace(inputs.size());
    }

    /** Where an input starts in a point. */
    public int firstPlace(int input) {
        return inputs.stream()
                .limit(input)
                .mapToInt(each -> each.variable().places())
                .sum();
    }

    public List<String> objectives() {
        return Stream.concat(minimized.stream(), maximized.stream()).toList();
    }

    /** The keys that an answer must have: the objectives, then the constraints. */
    public List<String> outputs() {
        return Stream.concat(objectives().stream(), constraints.stream()).toList();
    }

    /** The factor that turns an objective into one to minimise. */
    public double sign(int objective) {
        return objective < minimized.size() ? 1 : -1;
    }

    /** A point as the program gets it, without the variables that are left out. */
    public JsonValue request(double[] x) {
        Map<String, JsonValue> members = new LinkedHashMap<>();
        int first = 0;
        for (ProgramInput input : inputs) {
            if (!Double.isNaN(x[first])) {
                members.put(input.name(), input.json(x, first));
            }
            first += input.variable().places();
        }
        return JsonValue.ofObject(members);
    }

    /** A point's values as text, with an order's items parted by spaces. A choice of null counts as left out. */
    public Map<String, String> texts(double[] x) {
        Map<String, String> texts = new LinkedHashMap<>();
        request(x).members().forEach((name, value) -> {
            if (value.token() != JsonToken.VALUE_NULL) {
                List<JsonValue> words = value.isList() ? value.items() : List.of(value);
                texts.put(
                        name,
                        String.join(" ", words.stream().map(JsonValue::label).toList()));
            }
        });
        return texts;
    }

    /** A line for each variable, objective and constraint. Stored logs depend on every character of it. */
    public List<String> canonical() {
        List<String> lines = new ArrayList<>();
        inputs.forEach(input -> lines.add(input.canonical()));
        minimized.forEach(name -> lines.add("minimize " + JsonValue.ofText(name).json()));
        maximized.forEach(name -> lines.add("maximize " + JsonValue.ofText(name).json()));
        constraints.forEach(
                name -> lines.add("constraint " + JsonValue.ofText(name).json()));
        lines.addAll(canonicalTuning);
        return lines;
    }

    public String fingerprint() {
        Sha256 sum = new Sha256();
        sum.add(String.join("\n", canonical()).getBytes(StandardCharsets.UTF_8));
        return sum.hex().substring(0, FINGERPRINT_DIGITS);
    }

    /** The small files that the command names, such as its script. */
    public List<Path> scripts() {
        return command.stream().flatMap(this::script).toList();
    }

    /** Changes when one of the {@link #scripts} does. */
    public String scriptsFingerprint() {
        Sha256 sum = new Sha256();
        for (Path script : scripts()) {
            try {
                sum.add(script);
            } catch (IOException unreadable) {
                // A program may be allowed to run and not to be read.
            }
        }
        return sum.hex().substring(0, FINGERPRINT_DIGITS);
    }

    private Stream<Path> script(String word) {
        try {
            Path path = folder().resolve(word);
            return Files.isRegularFile(path) && Files.size(path) <= LARGEST_SCRIPT ? Stream.of(path) : Stream.empty();
        } catch (IOException | InvalidPathException notAFile) {
            return Stream.empty();
        }
    }
}
