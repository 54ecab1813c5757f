package org.cqmohho.bench.speed;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times {@link FreshSolves} in JVMs with and without the Vector API's module, in turns. */
@Command(name = "vector-cost", description = "What adding the vector module costs where vector code cannot be fast.")
public final class VectorCostCommand implements Callable<Integer> {
    private static final int FIRST_SOLVES = 11;
    private static final int WARM_RUNS = 3;
    private static final int WARM_UP_SECONDS = 2;

    @Option(names = "--objectives", description = "Default: ${DEFAULT-VALUE}.")
    int objectives = 3;

    @Override
    public Integer call() throws IOException, InterruptedException {
        System.out.println("| solve | ms without the module | with it | ratio |\n|---|---:|---:|---:|");
        compare("a JVM's first", FIRST_SOLVES, 0);
        compare("warm, `-XX:UseAVX=0`", WARM_RUNS, WARM_UP_SECONDS, "-XX:+IgnoreUnrecognizedVMOptions", "-XX:UseAVX=0");
        compare("warm, C1 alone", WARM_RUNS, WARM_UP_SECONDS, "-XX:TieredStopAtLevel=1");
        compare("warm", WARM_RUNS, 3 * WARM_UP_SECONDS);
        return 0;
    }

    private void compare(String title, int runs, int seconds, String... flags)
            throws IOException, InterruptedException {
        double[] without = new double[runs];
        double[] with = new double[runs];
        for (int run = 0; run < runs; run++) {
            List<String> options = new ArrayList<>(List.of(flags));
            without[run] = millis(options, seconds);
            options.add("--add-modules=jdk.incubator.vector");
            with[run] = millis(options, seconds);
        }
        double plain = Meter.median(without);
        System.out.printf(
                "| %s | %.1f | %.1f | %.2f |%n", title, plain, Meter.median(with), Meter.median(with) / plain);
    }

    private double millis(List<String> options, int seconds) throws IOException, InterruptedException {
        String output = FreshJvm.run(
                options, FreshSolves.class.getName(), Integer.toString(objectives), Integer.toString(seconds));
        return Long.parseLong(output.substring(output.lastIndexOf('\n') + 1)) / 1e6;
    }
}
