package org.cqmohho.cli.optimize;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cqmohho.cli.optimize.ModelFolder.Reply;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
@DisabledOnOs(OS.WINDOWS)
class ProblemFileTest {
    @TempDir
    Path folder;

    private ModelFolder model;

    @BeforeEach
    void writeTheModel() throws IOException {
        model = new ModelFolder(folder.resolve("my model"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "maximize"          | "maxmize"                       | line 4: unknown key 'maxmize'. Did you mean "maximize"?
            "minimize"          | "minimze"                       | Did you mean "minimize"?
            "constraints"       | "limits"                        | unknown key 'limits'. Use one of "command"
            "maximize"          | "minimise"                      | gives "minimize" a second time
            "min": 0            | "min": 41                       | line 2: variable 'a': "min": 41 is above "max": 40
            "min": 0            | "min": 0, "scale": "log"        | cannot start from "min": 0
            "min": 0            | "min": 0.5                      | "min": 0.5 is not whole
            "min": 0            | "min": "0"                      | without quotes
            "min": 0            | "min": NaN                      | no finite number
            "min": 0            | "min": 0, "pace": 2             | unknown key 'pace'
            "min": 0,           | ``                              | it needs "min"
            "max": 40           | "max": 1e30                     | bounds of 'a'
            "integer"           | "interger"                      | Did you mean "integer"?
            "type": "integer"   | "choices": [1, 2]               | a choice takes no "min"
            "type": "integer", "min": 0, "max": 40 | "choices": ["x", "x"] | option 'x' twice
            "type": "integer", "min": 0, "max": 40 | "choices": []         | at least one option
            "type": "integer"   | "items": 3                      | a permutation takes no "min"
            "min": 0            | "min": 0, "items": 3            | only a permutation takes "items"
            "type": "integer", "min": 0, "max": 40 | "items": ["x", "x"]   | item 'x' twice
            "type": "integer", "min": 0, "max": 40 | "items": 2.5          | or be a count
            "type": "integer", "min": 0, "max": 40 | "items": 1e9          | needs 1 to 100000 items
            "type": "integer", "min": 0, "max": 40 | "type": "permutation" | "items" must list
            "name": "b"         | "name": "a"                     | repeats the name 'a' from "variables" on line 2
            "name": "b",        | ``                              | variable 2: it needs a "name"
            ["gain"]            | ["cost"]                        | repeats the name 'cost'
            ["gain"]            | [{"name": "gain"}]              | "maximize" must list keys
            ["sh", "model.sh"]  | "sh model.sh"                   | must be a list
            ["sh", "model.sh"]  | ["sh model.sh"]                 | an item of its own
            ["sh", "model.sh"]  | ["./model.sh"]                  | is not executable
            "sh"                | "no-such-program"               | 'no-such-program' was not found
            {"command"          | {"timeout": "soon", "command"   | "timeout": 'soon' is not a time
            ["cost"],           | ["cost"]                        | line 4, column
            "minimize": ["cost"], "maximize": ["gain"], | ``      | there is no objective
            """)
    void aFaultIsNamedBeforeAnyEvaluation(String from, String to, String message) throws IOException {
        Reply reply = model.problem(ModelFolder.PROBLEM.replace(from, to)).optimize("");

        assertThat(reply.exit()).isEqualTo(2);
        assertThat(reply.err()).contains("problem.json", message);
        assertThat(model.noted("calls")).isEmpty();
        assertThat(model.result("")).doesNotExist();
    }

    @Test
    void usualSpellingsMeanTheSameProblem() throws IOException {
        model.optimize("--evaluations 5");
        Files.writeString(model.path.resolve("problem.json"), """
                \ufeff{"Command": ["sh", "model.sh"], "description": "a test", // a comment
                 "variables": [{"name": "a", "type": "int", "lower": 0, "upper": 4e1, "unit": "m"},
                               {"name": "b", "type": "Integer", "minimum": -0, "maximum": 40.0},],
                 "minimise": "cost", "maximise": ["gain"], "constraints": ["excess"], "timeout": 30}
                """, StandardCharsets.UTF_16LE);

        Reply reply = model.optimize("--resume");

        assertThat(reply.exit()).as(reply.err()).isZero();
        assertThat(model.noted("calls")).hasSize(5);
    }
}
