package org.cqmohho.cli.optimize;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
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
import org.junit.jupiter.params.provider.ValueSource;

/** An answer that is nearly JSON is read or named as a fault, and a remark is never taken for one. */
@Timeout(60)
@DisabledOnOs(OS.WINDOWS)
class NearlyJsonTest {
    private ModelFolder model;

    @BeforeEach
    void writeTheModel(@TempDir Path folder) throws IOException {
        model = new ModelFolder(folder).problem("""
                {"command": ["sh", "model.sh"], "minimize": ["cost"],
                 "variables": [{"name": "a", "type": "integer", "min": 1, "max": 3}]}
                """);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"cost\": .%s}\\n",
                "{\"cost\": +0.%s, \"n\": 007}\\n",
                "{\"cost\": %s.D-1}\\n",
                "{\"cost\": 0.%s}"
            })
    void aMisspeltNumberOrAMissingNewlineIsRead(String format) throws IOException {
        assertAllRead(model.forEachPoint("printf '" + format + "' $a").optimize(""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'cost': np.float64(0.%s), 'ok': True, 'why': None}\\n",
                "{ cost: 0.%s }\\n",
                "{1} {\\\"n\\\": 2} solving...{\\\"cost\\\": 0.%s} done\\n",
                "{\\n  \\\"cost\\\": 0.%s,\\n  \\\"more\\\": {\\n    \\\"n\\\": 1\\n  }\\n}\\n"
            })
    void anObjectIsReadFromWhatTheProgramLeavesAsItEnds(String format) throws IOException {
        assertAllRead(model.script("read -r line; parse; printf \"" + format + "\" $a")
                .optimize(""));
    }

    @Test
    void aProgramThatWaitsAfterSuchAnAnswerIsFoundOutOnce() throws IOException {
        model.script("echo >>starts; while read -r line; do parse; echo \"{'cost': 0.$a}\"; done");

        Reply reply = model.optimize("");

        assertAllRead(reply);
        assertThat(reply.err()).contains("taking lines such as {'cost': 0.");
        assertThat(model.noted("starts")).hasSize(2);
    }

    @Test
    void aRemarkIsNoAnswerHoweverLongTheAnswerTakes() throws IOException {
        model.forEachPoint("echo \"so far {'cost': 9}\"; [ -e slept ] || { : >slept; sleep 1.3; };"
                + " echo \"{\\\"cost\\\": 0.$a}\"");

        assertAllRead(model.optimize(""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            echo 0.5                             | own: 0.5
            echo 'cost = 0.5'                    | own: cost = 0.5
            echo '{"cost": 0,5}'                 | own: {"cost": 0,5}
            echo "{'cots': 1}"                   | own: {'cots': 1}
            echo '{"cost": 1}' >&2               | on standard error
            echo '{cost: 1}'; echo '{cost: 2}'   | own: {cost: 2}
            """)
    void whatCannotBeReadIsQuotedWithTheMend(String answer, String quote) throws IOException {
        Reply reply = model.script("read -r line; " + answer).optimize("");

        assertThat(reply.exit()).isEqualTo(2);
        assertThat(reply.err()).contains(quote, "json.dumps");
    }

    private void assertAllRead(Reply reply) throws IOException {
        assertThat(reply.exit()).as(reply.err()).isZero();
        assertThat(model.log()).hasSize(3).allMatch(row -> row.matches("\\d,ok,(\\d),0\\.\\1,.*"));
    }
}
