package org.cqmohho.cli.optimize;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.cqmohho.cli.optimize.ModelFolder.Reply;
import org.cqmohho.cli.optimize.jmh.JmhBenchmark;
import org.cqmohho.cli.optimize.problem.ProblemFile;
import org.cqmohho.cli.optimize.problem.ProgramProblem;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tunes a real JMH benchmark by a counter, so that no test rests on a time. */
@Timeout(120)
@Tag("slow")
class JmhTest {
    private static final String BENCHMARK = """
            package demo;
            import org.openjdk.jmh.annotations.*;

            @State(Scope.Benchmark)
            @Fork(jvmArgsAppend = {"-Dhundreds=7", "-Dtens=9"})
            public class Sum {
                @Param({"1", "2"}) public int ones;

                @State(Scope.Thread)
                @AuxCounters(AuxCounters.Type.EVENTS)
                public static class Counter { public int sum; }

                @Benchmark
                public void add(Counter counter) {
                    counter.sum = 100 * Integer.getInteger("hundreds") + 10 * Integer.getInteger("tens") + 6 / ones;
                }

                @Benchmark
                @BenchmarkMode({Mode.AverageTime, Mode.SampleTime})
                public void addMore() {}
            }
            """;
    private static final String ONES = "{'name': 'ones', 'choices': [0, 3]}";
    private static final String TENS = "{'name': 'tens', 'choices': [4], 'flag': '-Dtens={}'}";

    @TempDir
    static Path shared;

    @TempDir
    Path folder;

    @BeforeAll
    static void buildTheJar() throws IOException, ClassNotFoundException {
        Path classes = Files.createDirectory(shared.resolve("classes"));
        Path source = Files.writeString(shared.resolve("Sum.java"), BENCHMARK);
        String processor = "org.openjdk.jmh.generators.BenchmarkProcessor";
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-processor", processor, "-d", classes.toString(), source.toString()))
                .isZero();
        Stream<Class<?>> libraries = Stream.of(
                org.openjdk.jmh.Main.class,
                Class.forName("joptsimple.OptionParser"),
                Class.forName("org.apache.commons.math3.util.FastMath"));
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes()
                .put(
                        Attributes.Name.CLASS_PATH,
                        libraries
                                .map(type -> type.getProtectionDomain()
                                        .getCodeSource()
                                        .getLocation()
                                        .toString())
                                .collect(Collectors.joining(" ", "classes/ ", "")));
        new JarOutputStream(Files.newOutputStream(shared.resolve("benchmarks.jar")), manifest).close();
        new JarOutputStream(Files.newOutputStream(shared.resolve("plain.jar")), new Manifest()).close();
        System.setProperty("jmh.ignoreLock", "true");
    }

    @Test
    void paramsAndFlagsReachTheForkAndAnExceptionFailsItsPoint() throws IOException {
        ModelFolder model = model("'Sum.add', 'options': ['-bm', 'ss', '-wi', 0, '-i', 1]", ONES + "," + TENS, "'sum'");
        model.problem(Files.readString(folder.resolve("problem.json")).replaceFirst("\\{", "{\"noisy\": false, "));

        Reply reply = model.optimize("");

        assertThat(reply.exit()).as(reply.err()).isZero();
        assertThat(model.log().get(0)).as("today's settings").startsWith("1,ok,,,796");
        assertThat(model.log()).hasSize(3).anyMatch(row -> row.contains("ArithmeticException: / by zero"));
        assertThat(model.front()).contains("\n742");
        assertThat(reply.out()).contains("-p ones=3 -jvmArgsAppend '-Dhundreds=7 -Dtens=9 -Dtens=4'", "java  -Dtens=4");
    }

    @Test
    void objectivesChooseTheModeAndProfilerAndSwitchesTheirFlags() throws IOException {
        String switches = ", {'name': 'a', 'type': 'boolean', 'flag': '-XX:{}UseTLAB'},"
                + " {'name': 'b', 'type': 'boolean', 'flag': '-Xbatch'}, {'name': 'c', 'type': 'boolean', 'flag': '-Dc={}'}";
        ProgramProblem problem =
                read(model("'Sum.add'", ONES + switches, "'p99', 'gc.alloc.rate.norm'"), new StringWriter());
        JmhBenchmark benchmark = problem.jmh().orElseThrow();

        List<String> command = benchmark.command(problem.texts(new double[] {1, 0, 1, 0}), Path.of("result"));

        assertThat(String.join(" ", command)).contains("-bm sample -prof gc -f 1", "-XX:-UseTLAB -Xbatch -Dc=false");
        assertThat(problem.tuning().isNoisy()).isTrue();
    }

    @Test
    void minimisingAThroughputGetsAWarning() throws IOException {
        StringWriter warnings = new StringWriter();

        read(model("'Sum.add'", ONES, "'score'"), warnings);

        assertThat(warnings.toString()).contains("'score' is a throughput");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'Product'                             | ONES                                           | 'score' | matches nothing. Name one of 'Sum.add', 'Sum.addMore'
            'Sum'                                 | ONES                                           | 'score' | matches several
            'addMore'                             | ONES                                           | 'score' | in one mode
            'add'                                 | {'name': 'one', 'choices': [1]}                | 'score' | no @Param of demo.Sum.add, which has 'ones'
            'add'                                 | TENS                                           | 'score' | 'ones' has several values
            'add'                                 | {'name': 'ones', 'choices': ['1,2']}           | 'score' | split a value
            'add'                                 | ONES, {'name': 'm', 'choices': [1], 'flag': '-Xmx'} | 'score' | with {} for the value
            'add'                                 | ONES                                           | 'p98'   | p95, p99, p99.9
            'add', 'options': ['-bm', 'avgt']     | ONES                                           | 'p99'   | needs the mode sample
            'add', 'options': ['-f', '0']         | ONES, TENS                                     | 'score' | no JVM is forked
            'add', 'options': ['-p', 'ones=1']    | ONES                                           | 'score' | sets it too
            'add', 'options': ['-wi 2']           | ONES                                           | 'score' | by itself
            'add', 'options': ['-rf', 'csv']      | ONES                                           | 'score' | could not be read
            'add', 'options': ['-wi', 'few']      | ONES                                           | 'score' | JMH refuses
            'addMore', 'options': ['-bm=ss', '-f=0'] | ONES                                           | 'summ'  | measures no 'summ', only 'score'
            'add', 'jar': 'plain.jar'             | ONES                                           | 'score' | annotation processor
            'add', 'jar': 'none.jar'              | ONES                                           | 'score' | Build it
            """)
    void aFaultIsNamedWithItsMend(String benchmark, String variables, String objective, String message)
            throws IOException {
        Reply reply = model(benchmark, variables.replace("ONES", ONES).replace("TENS", TENS), objective)
                .optimize("");

        assertThat(reply.exit()).isEqualTo(2);
        assertThat(reply.err()).contains(message);
    }

    private ModelFolder model(String benchmark, String variables, String objectives) throws IOException {
        String jmh = "'benchmark': " + benchmark + (benchmark.contains("'jar'") ? "" : ", 'jar': 'benchmarks.jar'");
        String json = "{'jmh': {" + jmh + "}, 'variables': [" + variables + "], 'minimize': [" + objectives + "]}";
        String jars = shared.toString().replace('\\', '/');
        return new ModelFolder(folder)
                .problem(json.replace("'jar': '", "'jar': '" + jars + "/").replace('\'', '"'));
    }

    private static ProgramProblem read(ModelFolder model, StringWriter warnings) {
        return ProblemFile.read(model.path.resolve("problem.json"), new PrintWriter(warnings));
    }
}
