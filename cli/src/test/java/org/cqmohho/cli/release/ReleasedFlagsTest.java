package org.cqmohho.cli.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.cqmohho.cli.Main;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Scripts keep working: each released flag is still there, and takes a value if it did. */
class ReleasedFlagsTest {
    @ParameterizedTest
    @ValueSource(strings = {"init", "solve", "evaluate", "stress", "optimize", "compare", "indicators"})
    void aCommandKeepsItsReleasedFlags(String command) throws IOException {
        List<String> released = Files.readAllLines(Path.of("src/test/resources/format-1/flags.txt")).stream()
                .filter(line -> line.startsWith(command + " "))
                .map(line -> line.substring(command.length() + 1))
                .toList();
        StringWriter help = new StringWriter();
        Main.run(new String[] {command, "--help"}, new PrintWriter(help), new PrintWriter(help));

        assertThat(Pattern.compile("(?m)^ {2,6}(?:-\\w, )?(--[a-z-]+=?)")
                        .matcher(help.toString())
                        .results()
                        .map(match -> match.group(1)))
                .containsAll(released);
    }
}
