package org.cqmohho;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.cqmohho.Solves.digest;
import static org.cqmohho.Solves.scalar;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.cqmohho.internal.simd.VectorSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** One seed gives the same bits, whatever the kernels, the vector width, the threads, the JDK and the solves before. */
class ReproducibilityTest {
    /** Changes whenever an algorithm does. Then take the new value, and measure the published figures again. */
    private static final int DIGEST_ON_EVERY_JVM = 2133959728;

    /** Prints the kernels that run here, and the digest of their fronts. */
    public static void main(String[] args) {
        KernelMode kernels = VectorSupport.isPresent() ? KernelMode.VECTOR : KernelMode.AUTO;
        System.out.print(kernels.resolve() + " " + digestOfAll(kernels));
    }

    @Test
    void bothKernelsGiveTheKnownBits() {
        assertThat(digestOfAll(KernelMode.SCALAR)).isEqualTo(DIGEST_ON_EVERY_JVM);
        assertThat(digestOfAll(KernelMode.VECTOR)).isEqualTo(DIGEST_ON_EVERY_JVM);
    }

    @Test
    void soDoNarrowVectors() throws IOException {
        assertThat(inAnotherJvm("--add-modules=jdk.incubator.vector", "-XX:MaxVectorSize=16"))
                .isEqualTo("VECTOR " + DIGEST_ON_EVERY_JVM);
    }

    @Test
    void soDoesAJvmWithoutTheModule() throws IOException {
        assertThat(inAnotherJvm()).isEqualTo("SCALAR " + DIGEST_ON_EVERY_JVM);
    }

    @ParameterizedTest
    @EnumSource
    void threadsAndEarlierSolvesChangeNothing(Algorithm algorithm) {
        ExecutorService executor = Executors.newFixedThreadPool(2);
        try {
            for (Problem problem :
                    List.of(TestProblems.named("zdt3"), TestProblems.named("dtlz2"), Solves.cube(Solves::convex))) {
                Solver.Builder builder = scalar(problem)
                        .algorithm(algorithm)
                        .population(25)
                        .archive(10)
                        .evaluations(777);
                int alone = digest(builder.build().solve(5));
                Solver shared = builder.executor(executor, 3).build();
                assertThat(digest(shared.solve(6))).isNotEqualTo(alone);
                assertThat(digest(shared.solve(5))).isEqualTo(alone);
            }
        } finally {
            executor.shutdown();
        }
    }

    @Test
    void solversRunSideBySide() {
        Solver.Builder builder = scalar(TestProblems.named("zdt1")).evaluations(3000);
        List<Solver> solvers =
                IntStream.range(0, 8).mapToObj(any -> builder.build()).toList();
        assertThat(solvers.parallelStream().map(solver -> digest(solver.solve(1))))
                .containsOnly(digest(builder.build().solve(1)));
    }

    private static int digestOfAll(KernelMode kernels) {
        int all = 0;
        for (Algorithm algorithm : Algorithm.values()) {
            for (String name : List.of("shifted-zdt3", "zdt4", "dtlz2")) {
                Solver solver = Solver.builder(TestProblems.named(name))
                        .algorithm(algorithm)
                        .kernels(kernels)
                        .population(21)
                        .archive(11)
                        .evaluations(400)
                        .build();
                all = 31 * all + digest(solver.solve(42));
            }
        }
        return all;
    }

    private static String inAnotherJvm(String... options) throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(List.of(options));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), ReproducibilityTest.class.getName()));
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        return new String(process.getInputStream().readAllBytes(), UTF_8);
    }
}
