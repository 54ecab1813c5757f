package org.cqmohho.cli.optimize;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cqmohho.cli.Main;

/** A problem.json and its model, a shell script, which starts far sooner than a JVM. */
final class ModelFolder {
    static final String PROBLEM = """
            {"command": ["sh", "model.sh"],
             "variables": [{"name": "a", "type": "integer", "min": 0, "max": 40},
                           {"name": "b", "type": "integer", "min": 0, "max": 40}],
             "minimize": ["cost"], "maximize": ["gain"], "constraints": ["excess"]}
            """;

    /** Sets a and b from the line, and defines the right answer. */
    private static final String PRELUDE = """
            parse() { a=${line#*'"a":'}; a=${a%%[,\\}]*}; b=${line#*'"b":'}; b=${b%%[,\\}]*}; echo "$a,$b" >>calls; }
            answer() { echo "{\\"cost\\": $((a * a + 3 * b)), \\"gain\\": $((5 * a + b)), \\"excess\\": $((a + b - 60))$1}"; }
            """;

    record Reply(int exit, String out, String err) {}

    final Path path;

    ModelFolder(Path path) throws IOException {
        this.path = Files.createDirectories(path);
        problem(PROBLEM).forEachPoint("answer");
    }

    ModelFolder problem(String json) throws IOException {
        Files.writeString(path.resolve("problem.json"), json);
        return this;
    }

    ModelFolder timeout(String time) throws IOException {
        return problem(PROBLEM.replace("{\"command\"", "{\"timeout\": \"" + time + "\", \"command\""));
    }

    ModelFolder forEachPoint(String body) throws IOException {
        return script("while read -r line; do parse; " + body + "\ndone");
    }

    ModelFolder script(String text) throws IOException {
        Files.writeString(path.resolve("model.sh"), PRELUDE + text + "\n");
        return this;
    }

    List<String> arguments(String command, String flags) {
        List<String> arguments = new ArrayList<>(List.of(
                command,
                path.resolve("problem.json").toString(),
                "--out",
                result("").toString()));
        arguments.addAll(flags.isEmpty() ? List.of() : List.of(flags.split(" ")));
        return arguments;
    }

    Reply optimize(String flags) {
        return run("optimize", flags);
    }

    Reply run(String command, String flags) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit =
                Main.run(arguments(command, flags).toArray(String[]::new), new PrintWriter(out), new PrintWriter(err));
        return new Reply(exit, out.toString(), err.toString());
    }

    Path result(String name) {
        return path.resolve("out").resolve(name);
    }

    String front() throws IOException {
        return Files.readString(result("front.csv"));
    }

    /** The rows of the log, without its header. */
    List<String> log() throws IOException {
        return Files.readAllLines(result("evaluations.csv")).stream().skip(1).toList();
    }

    /** The lines that the model has added to a file of its own. */
    List<String> noted(String name) throws IOException {
        return Files.exists(path.resolve(name)) ? Files.readAllLines(path.resolve(name)) : List.of();
    }

    /** Whether a process runs. One that is dead but not yet reaped has no command. */
    static boolean isRunning(String pid) {
        return ProcessHandle.of(Long.parseLong(pid))
                .flatMap(process -> process.info().command())
                .isPresent();
    }
}
