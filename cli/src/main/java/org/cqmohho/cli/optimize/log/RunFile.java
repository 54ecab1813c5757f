package org.cqmohho.cli.optimize.log;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.system.Version;
import org.cqmohho.cases.internal.table.Reading;
import org.cqmohho.cli.optimize.problem.JsonValue;
import org.cqmohho.cli.optimize.problem.ProblemFile;
import org.cqmohho.cli.optimize.problem.ProgramProblem;
import org.cqmohho.cli.result.Json;

/**
 * run.json: what a log was made with. It lets {@code --resume} do without flags, and say what has changed. A log
 * resumes without it too.
 *
 * @param problem the problem's canonical lines
 * @param scripts the fingerprint of the files that the command names
 * @param search the name of the search, for the reader alone; empty in a file that is read
 * @param batch the size of a batch, where that was fitted to the copies of the program; else 0
 * @param flags the flags of the search, each with its value as it would be typed
 */
public record RunFile(
        List<String> problem,
        List<String> command,
        String scripts,
        String search,
        int batch,
        Map<String, String> flags) {
    public static final String FILE = "run.json";

    public static RunFile of(ProgramProblem problem, String search, int batch, Map<String, String> flags) {
        return new RunFile(problem.canonical(), problem.command(), problem.scriptsFingerprint(), search, batch, flags);
    }

    public static Optional<RunFile> read(Path folder) {
        Path path = folder.resolve(FILE);
        if (!Files.exists(path)) {
            return Optional.empty();
        }
        JsonValue root = ProblemFile.parse(path, Reading.unaided());
        if (member(path, root, "format").number() > LogRows.FORMAT) {
            throw tooNew(path);
        }
        Map<String, String> flags = new LinkedHashMap<>();
        member(path, root, "flags").members().forEach((flag, value) -> flags.put(flag, value.text()));
        return Optional.of(new RunFile(
                texts(member(path, root, "problem")),
                texts(member(path, root, "command")),
                member(path, root, "scripts").text(),
                "",
                (int) root.members()
                        .getOrDefault("batch", JsonValue.ofNumber("0"))
                        .number(),
                flags));
    }

    public void writeTo(Writer out) throws IOException {
        try (JsonGenerator json = Json.start(out)) {
            json.writeStartObject();
            json.writeNumberField("format", LogRows.FORMAT);
            json.writeStringField("version", Version.current());
            Json.writeArray(json, "command", command);
            json.writeStringField("scripts", scripts);
            json.writeStringField("search", search);
            json.writeNumberField("batch", batch);
            Json.writeArray(json, "problem", problem);
            json.writeObjectFieldStart("flags");
            for (Map.Entry<String, String> flag : flags.entrySet()) {
                json.writeStringField(flag.getKey(), flag.getValue());
            }
            json.writeEndObject();
            json.writeEndObject();
        }
    }

    /** The first line in which another problem differs, as the end of a sentence; empty if there is none. */
    public String difference(ProgramProblem other) {
        List<String> now = other.canonical();
        for (int line = 0; line < Math.max(now.size(), problem.size()); line++) {
            String was = line < problem.size() ? problem.get(line) : "nothing";
            String is = line < now.size() ? now.get(line) : "nothing";
            if (!was.equals(is)) {
                return ": it had (" + was + ") where this has (" + is + ")";
            }
        }
        return "";
    }

    static BadInputException tooNew(Path path) {
        return new BadInputException(path + " was written by a later cqmohho. Resume it with that.");
    }

    private static JsonValue member(Path path, JsonValue root, String key) {
        JsonValue value = root.members().get(key);
        if (value == null) {
            throw new BadInputException(
                    path + " has no \"" + key + "\". Move the file away, and resume with the run's own flags.");
        }
        return value;
    }

    private static List<String> texts(JsonValue list) {
        return list.items().stream().map(JsonValue::text).toList();
    }
}
