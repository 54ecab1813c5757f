package org.cqmohho.cli.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.lang.reflect.Method;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.cqmohho.Solver;
import org.cqmohho.cases.CaseLoader;
import org.cqmohho.cli.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Keeps the README and docs/ true: their Java examples run, and they name every flag. */
class ManualTest {
    private static final Path ROOT = Path.of("..");

    static List<Arguments> examples() throws IOException {
        List<Arguments> examples = new ArrayList<>();
        for (Path page : pages()) {
            for (String source : matches("(?ms)^ *```java\\s*$(.*?)^ *```", Files.readString(page))) {
                List<String> classes = matches("(?m)^ *(?:public |final )*class (\\w+)", source);
                assertThat(classes)
                        .as("a whole class in each example of %s", page)
                        .isNotEmpty();
                examples.add(argumentSet(page.getFileName() + ": " + classes.get(0), classes.get(0), source));
            }
        }
        return examples;
    }

    @ParameterizedTest
    @MethodSource("examples")
    @Timeout(120)
    void aJavaExampleCompilesAgainstTheLibrariesAloneAndRuns(String name, String source, @TempDir Path folder)
            throws Exception {
        Path file = Files.writeString(folder.resolve(name + ".java"), source);
        String library = locationOf(Solver.class) + File.pathSeparator + locationOf(CaseLoader.class);
        ByteArrayOutputStream messages = new ByteArrayOutputStream();

        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, messages, messages, "-proc:none", "-encoding", "UTF-8", "-cp", library, file.toString());

        assertThat(status).as(messages.toString(UTF_8)).isZero();
        assertThat(printedBy(name, folder)).isNotBlank();
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "evaluate", "stress", "optimize", "compare", "indicators"})
    void everyFlagIsInTheManual(String command) throws IOException {
        StringWriter help = new StringWriter();
        Main.run(new String[] {command, "--help"}, new PrintWriter(help), new PrintWriter(help));
        String manual = Files.readString(ROOT.resolve("docs/commands.md"))
                + Files.readString(ROOT.resolve("docs/comparing.md"));

        assertThat(matches("(?m)^ {6}(--[a-z-]+)", help.toString()))
                .isNotEmpty()
                .isSubsetOf(matches("(--[a-z-]+)", manual));
    }

    @Test
    void theExampleCaseSolvesWithoutAWarningAndIsNeverOverwritten(@TempDir Path folder) {
        String example = folder.resolve("case").toString();
        StringWriter printed = new StringWriter();
        PrintWriter both = new PrintWriter(printed);

        assertThat(Main.run(new String[] {"init", example}, both, both)).isZero();
        assertThat(Main.run(new String[] {"solve", example, "--out", example}, both, both))
                .isZero();
        assertThat(printed.toString()).contains("Picked plan").doesNotContain("warning");
        assertThat(Main.run(new String[] {"init", example}, both, both)).isEqualTo(2);
    }

    private static Path locationOf(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }

    /** The example of reading a case gets the folder of the road example. */
    private static String printedBy(String name, Path classes) throws Exception {
        String island = classes.resolve("island").toString();
        PrintWriter silence = new PrintWriter(Writer.nullWriter());
        Main.run(new String[] {"init", island, "--example", "roads"}, silence, silence);
        PrintStream out = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()}, Solver.class.getClassLoader())) {
            System.setOut(new PrintStream(printed, true, UTF_8));
            Method main = loader.loadClass(name).getMethod("main", String[].class);
            main.setAccessible(true);
            System.setProperty("cqmohho.cache", "off");
            main.invoke(null, (Object) (name.equals("SolveIsland") ? new String[] {island} : new String[0]));
        } finally {
            System.setOut(out);
            System.clearProperty("cqmohho.cache");
        }
        return printed.toString(UTF_8);
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> top = Files.list(ROOT);
                Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
            return Stream.concat(top, docs)
                    .filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .toList();
        }
    }

    private static List<String> matches(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
