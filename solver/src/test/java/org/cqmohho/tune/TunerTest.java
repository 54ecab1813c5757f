package org.cqmohho.tune;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.cqmohho.Problem;
import org.cqmohho.tune.Trial.Stage;
import org.cqmohho.tune.TuningResult.Ending;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TunerTest {
    private static final double[] NONE = {};

    /** The noise of a trial follows from its number, so that runs can be compared. */
    private static final Tuner.Instrument NOISY = (worker, trial) -> {
        double luck = 1 + 0.1 * new Random(trial.number() * 0x9e3779b97f4a7c15L).nextGaussian();
        return Optional.of(new Measurement(trial, new double[] {cost(trial.x()) * luck}, NONE));
    };

    @Test
    void aNoisyAnswerRestsOnlyOnFreshMeasurementsMadeInTurnWithTheDefault() {
        TuningResult result = Tuner.builder(noisy()).evaluations(120).build().run(NOISY);

        TunedPoint best = result.best().orElseThrow();
        List<Measurement> fresh = result.measurements().stream()
                .filter(one -> one.trial().stage() == Stage.CONFIRMATION)
                .toList();
        assertThat(result.measurements().get(0).trial().x()).containsExactly(0.9, 0.1);
        assertThat(result.measurements()).hasSize(120).endsWith(fresh.get(fresh.size() - 1));
        assertThat(fresh.subList(0, 4))
                .map(one -> Arrays.equals(one.trial().x(), best.x()))
                .containsExactly(true, false, false, true);
        double mean = fresh.stream()
                .filter(one -> Arrays.equals(one.trial().x(), best.x()))
                .mapToDouble(one -> one.f()[0])
                .average()
                .orElseThrow();
        assertThat(best.objectives().get(0).value()).isCloseTo(mean, within(1e-9));
        assertThat(cost(best.x())).isLessThan(103);
        Estimate share = best.gains().get(0).share().orElseThrow();
        assertThat(1 - cost(best.x()) / cost(new double[] {0.9, 0.1})).isBetween(share.low(), share.high());
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 30, 45, 46, 52, 60})
    void aNoisyRunResumesFromAnyStageToTheUnbrokenResult(int done) {
        TuningResult unbroken =
                Tuner.builder(noisy()).population(3).evaluations(60).build().run(NOISY);
        List<Measurement> log = new ArrayList<>(unbroken.measurements().subList(0, done));
        log.remove(done - 2);

        TuningResult resumed = Tuner.builder(noisy())
                .population(3)
                .evaluations(60)
                .resume(log)
                .build()
                .run(NOISY);

        assertThat(Transcript.of(resumed)).isEqualTo(Transcript.of(unbroken));
    }

    @Test
    void anAsynchronousRunKeepsItsFinalsWhenItResumes() {
        Tuner tuner = Tuner.builder(noisy()).async().evaluations(60).build();
        List<Trial> out = new ArrayList<>();
        Random random = new Random(1);
        for (int told = 0; told < 60; told++) {
            Stream.generate(tuner::ask)
                    .limit(5L - out.size())
                    .takeWhile(Optional::isPresent)
                    .map(Optional::orElseThrow)
                    .forEach(out::add);
            Trial trial = out.remove(random.nextInt(out.size()));
            tuner.tell(trial, NOISY.measure(0, trial).orElseThrow().f(), NONE);
        }
        TuningResult unbroken = tuner.result();

        TuningResult resumed = Tuner.builder(noisy())
                .async()
                .evaluations(60)
                .resume(unbroken.measurements().subList(0, 57))
                .build()
                .run(NOISY);

        assertThat(resumed.confirmed()).isTrue();
        assertThat(Transcript.of(resumed)).isEqualTo(Transcript.of(unbroken));
    }

    @Test
    void aSlowTrialHoldsUpNoOtherWorker() {
        CountDownLatch others = new CountDownLatch(29);
        ExecutorService pool = Executors.newCachedThreadPool();
        Tuner tuner = Tuner.builder(plain().build())
                .async()
                .executor(pool, 2)
                .evaluations(30)
                .build();
        TuningResult result = tuner.run((worker, trial) -> {
            if (trial.number() == 1) {
                await(others);
            }
            others.countDown();
            return Optional.of(new Measurement(trial, new double[] {cost(trial.x())}, NONE));
        });
        pool.shutdown();
        assertThat(result.measurements()).hasSize(30);
        assertThat(cost(result.best().orElseThrow().x())).isLessThan(100.1);
    }

    @Test
    void aLuckyMeasurementDoesNotMeetATarget() {
        TuningProblem tooLow = plain().noisy().stopAt("cost", 92).build();
        TuningResult whole = Tuner.builder(tooLow).evaluations(80).build().run(NOISY);
        assertThat(whole.measurements()).anyMatch(one -> one.f()[0] < 92);
        assertThat(whole.ending()).isEqualTo(Ending.EVALUATIONS);

        TuningProblem inReach = plain().noisy().stopAt("cost", 115).build();
        TuningResult early = Tuner.builder(inReach).build().run(NOISY);
        assertThat(early.ending()).isEqualTo(Ending.TARGET);
        assertThat(early.measurements()).hasSizeLessThan(100);
        assertThat(cost(early.best().orElseThrow().x())).isLessThan(115);
        assertThat(Transcript.of(Tuner.builder(inReach)
                        .resume(early.measurements())
                        .build()
                        .run(NOISY)))
                .isEqualTo(Transcript.of(early));
    }

    @Test
    void anExactRunEndsAtItsTarget() {
        TuningResult result =
                Tuner.builder(plain().stopAt("cost", 100.5).build()).build().run();
        assertThat(result.ending()).isEqualTo(Ending.TARGET);
        assertThat(result.measurements())
                .filteredOn(one -> one.f()[0] <= 100.5)
                .containsExactly(result.measurements().get(result.measurements().size() - 1));
    }

    @Test
    void knownPointsBeyondTheBoundsTeachButAreNoAnswer() {
        TunerBuilder builder = Tuner.builder(plain().rule("a <= 0.25").build()).evaluations(5);
        Random random = new Random(1);
        for (int point = 0; point < 40; point++) {
            double[] x = {0.26 + random.nextDouble(), 2 * random.nextDouble() - 0.5};
            builder.known(x, new double[] {cost(x)}, NONE);
        }
        double[] best = builder.build().run().best().orElseThrow().x();
        assertThat(best).containsExactly(new double[] {0.25, 0.6}, within(0.02));
        assertThat(best[0]).isLessThanOrEqualTo(0.25);
    }

    @Test
    void whatWasMeasuredSurvivesAnException() {
        Tuner tuner = Tuner.builder(noisy()).build();
        assertThatIllegalStateException()
                .isThrownBy(() -> tuner.run((worker, trial) -> {
                    if (trial.number() == 20) {
                        throw new IllegalStateException();
                    }
                    return NOISY.measure(worker, trial);
                }));
        assertThat(tuner.result().measurements()).hasSize(19);
        assertThat(tuner.result().confirmed()).isFalse();
        assertThat(tuner.result().best().orElseThrow().objectives().get(0).hasInterval())
                .isFalse();
    }

    private static double cost(double[] x) {
        return 100 + 200 * ((x[0] - 0.3) * (x[0] - 0.3) + (x[1] - 0.6) * (x[1] - 0.6));
    }

    private static TuningProblemBuilder plain() {
        return TuningProblem.builder(Problem.builder()
                .real("a", 0, 1)
                .real("b", 0, 1)
                .minimize("cost")
                .function((x, f, g) -> f[0] = cost(x))
                .build());
    }

    private static TuningProblem noisy() {
        return plain().noisy().defaultValue("a", 0.9).defaultValue("b", 0.1).build();
    }

    private static void await(CountDownLatch latch) {
        try {
            latch.await();
        } catch (InterruptedException interrupted) {
            throw new IllegalStateException(interrupted);
        }
    }
}
