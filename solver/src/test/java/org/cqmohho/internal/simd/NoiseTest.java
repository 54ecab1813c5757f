package org.cqmohho.internal.simd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.cqmohho.internal.random.RandomStream;
import org.junit.jupiter.api.Test;

class NoiseTest {
    private static final int SAMPLES = 50_000;

    private final Random random = new Random(1);
    private final Noise noise = new Noise(Kernels.scalar(), 8);

    @Test
    void theStreamIsSplitMix64() {
        RandomStream stream = new RandomStream();
        SplittableRandom reference = new SplittableRandom(0);
        for (int draw = 0; draw < 100; draw++) {
            assertThat(stream.nextLong()).isEqualTo(reference.nextLong());
        }
    }

    @Test
    void twinsGiveTheSameBits() {
        List<Function<Noise, Draws>> kinds =
                List.of(Noise::uniform, Noise::laplace, Noise::levy, any -> any.crossover(0), any -> any.crossover(15));
        for (Function<Noise, Draws> kind : kinds) {
            Noise vector = new Noise(Kernels.vector(), 8);
            vector.seed(7);
            noise.seed(7);
            assertThat(sample(kind.apply(vector)::next, 2000)).isEqualTo(sample(kind.apply(noise)::next, 2000));
        }
    }

    @Test
    void theSeriesAgreeWithStrictMath() {
        for (int draw = 0; draw < 2000; draw++) {
            double positive = StrictMath.exp(80 * (random.nextDouble() - 0.5));
            double signed = 4 * (random.nextDouble() - 0.5);
            assertThat(Polynomials.log(positive)).isCloseTo(StrictMath.log(positive), within(1e-12));
            assertThat(Polynomials.inverseCubeRoot(positive) * StrictMath.cbrt(positive))
                    .isCloseTo(1, within(1e-12));
            assertThat(Polynomials.exp(signed) / StrictMath.exp(signed)).isCloseTo(1, within(1e-12));
            assertThat(Polynomials.cosineOfTurns(signed))
                    .isCloseTo(StrictMath.cos(2 * Math.PI * signed), within(1e-13));
        }
    }

    @Test
    void uniformAndLaplaceDrawsHaveTheirDistributions() {
        assertSameDistribution(noise.uniform(), random::nextDouble);
        assertSameDistribution(
                noise.laplace(), () -> (random.nextBoolean() ? 1 : -1) * Math.log(1 / random.nextDouble()));
    }

    @Test
    void levyStepsAreMantegnas() {
        double gammaOfFiveHalves = 0.75 * Math.sqrt(Math.PI);
        double gammaOfFiveQuarters = 0.906402477055477;
        double sigma = Math.pow(
                gammaOfFiveHalves * Math.sin(0.75 * Math.PI) / (gammaOfFiveQuarters * 1.5 * Math.pow(2, 0.25)),
                1 / 1.5);
        assertThat(sigma).isCloseTo(ScalarNoiseKernels.LEVY_SIGMA, within(1e-14));
        assertSameDistribution(
                noise.levy(), () -> sigma * random.nextGaussian() / Math.pow(Math.abs(random.nextGaussian()), 1 / 1.5));
    }

    @Test
    void crossoverSharesAreDebs() {
        assertSameDistribution(noise.crossover(15), () -> {
            double u = random.nextDouble();
            double beta = Math.pow(u <= 0.5 ? 2 * u : 1 / (2 * (1 - u)), 1 / 16.0);
            return random.nextBoolean() ? 0 : (1 + (random.nextBoolean() ? beta : -beta)) / 2;
        });
    }

    /** The two-sample Kolmogorov-Smirnov test, at a level of about 0.1%. */
    private static void assertSameDistribution(Draws draws, DoubleSupplier textbook) {
        double[] ours = DoubleStream.of(sample(draws::next, SAMPLES)).sorted().toArray();
        double[] theirs = DoubleStream.of(sample(textbook, SAMPLES)).sorted().toArray();
        int widest = 0;
        for (int one = 0, other = 0; one < SAMPLES && other < SAMPLES; ) {
            int order = Double.compare(ours[one], theirs[other]);
            one += order <= 0 ? 1 : 0;
            other += order >= 0 ? 1 : 0;
            widest = Math.max(widest, Math.abs(one - other));
        }
        assertThat((double) widest / SAMPLES).isLessThan(1.95 * Math.sqrt(2.0 / SAMPLES));
    }

    private static double[] sample(DoubleSupplier source, int count) {
        return DoubleStream.generate(source).limit(count).toArray();
    }
}
