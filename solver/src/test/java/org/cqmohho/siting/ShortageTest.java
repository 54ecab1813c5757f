package org.cqmohho.siting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.cqmohho.StopReason;
import org.cqmohho.fuzzy.Fuzzy;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Questions that decide who goes without, at sizes beyond brute force over all plans. */
@Tag("slow")
class ShortageTest {
    private static final Question UNMET = Question.minimize(Goal.UNMET);

    /** The rooms are filled to the brim by design, so the least shortage is demand less capacity. */
    @Test
    void equalRoomsAreFilledAndThatIsProved() {
        Random random = new Random(1);
        SitingCase.Builder builder = SitingCase.builder().question(UNMET);
        double demand = 0;
        for (int center = 0, site = 0; center < 6; center++) {
            builder.center(Center.of("c" + center)
                    .at(random.nextDouble(), random.nextDouble())
                    .withCapacity(Fuzzy.of(200)));
            for (int left = 200, extra = 1; left > 0 || extra > 0; site++) {
                int size = left > 0 ? Math.min(left, 20 + random.nextInt(40)) : 30 + extra--;
                builder.site(Site.of("s" + site, Fuzzy.of(size)).at(random.nextDouble(), random.nextDouble()));
                left -= size;
                demand += size;
            }
        }
        SitingFront front = solve(builder.build());
        assertThat(front.value(0, Goal.UNMET)).isEqualTo(demand - 1200);
        assertThat(front.stopReason()).isEqualTo(StopReason.PROOF);
    }

    @Test
    void aLimitBelowDemandLessCapacityIsProvedOutOfReach() {
        SitingCase tight = RandomCases.region(12, 70, 0.6, 1);
        SitingFront front =
                solve(tight.withQuestion(Question.minimize(Goal.TRAVEL).limit(Goal.UNMET, 1)));
        assertThat(front.isProvedInfeasible()).isTrue();
        assertThat(front.evaluations()).isZero();
    }

    /** With sites of one unit each, a set's shortage is the sum of its overflows. */
    @Test
    void nearestSheltersAgreeWithTryingEverySet() {
        Random random = new Random(2);
        SitingCase.Builder builder = SitingCase.builder();
        for (int center = 0; center < 9; center++) {
            builder.center(Center.of("c" + center)
                    .at(random.nextDouble(), random.nextDouble())
                    .withCapacity(Fuzzy.of(3 + random.nextInt(40))));
        }
        for (int site = 0; site < 160; site++) {
            builder.site(Site.of("s" + site, Fuzzy.of(1)).at(random.nextDouble(), random.nextDouble()));
        }
        SitingCase city = builder.question(UNMET.delivery(DeliveryRule.NEAREST)).build();
        double least = IntStream.range(1, 1 << 9)
                .mapToDouble(set -> overflow(city, set))
                .min()
                .orElseThrow();
        assertThat(least).isPositive().isLessThan(overflow(city, (1 << 9) - 1));
        SitingFront alone = solve(city);
        assertThat(alone.value(0, Goal.UNMET)).isEqualTo(least);
        assertThat(alone.isProved(Goal.UNMET)).isTrue();

        SitingCase twoGoals = city.withQuestion(city.question().withGoals(List.of(Goal.TRAVEL, Goal.UNMET)));
        assertThat(FrontChecks.solverFor(twoGoals)
                        .evaluations(100)
                        .build()
                        .solve(1)
                        .boundOn(Goal.UNMET))
                .isEqualTo(least);
    }

    private static double overflow(SitingCase city, int set) {
        double[] loads = new double[city.centers().size()];
        for (Site site : city.sites()) {
            loads[
                    IntStream.range(0, loads.length)
                            .filter(center -> (set >> center & 1) == 1)
                            .boxed()
                            .min(Comparator.comparingDouble(center -> city.centers()
                                    .get(center)
                                    .coordinates()
                                    .orElseThrow()
                                    .distanceTo(site.coordinates().orElseThrow())))
                            .orElseThrow()]++;
        }
        return IntStream.range(0, loads.length)
                .mapToDouble(center -> city.overflow(center, Fuzzy.of(loads[center])))
                .sum();
    }

    @Test
    void aSplitFrontHasNeitherCrumbsNorCopies() {
        SitingCase asked = RandomCases.region(7, 25, 0.9, 3)
                .withQuestion(Question.minimize(Goal.UNMET, Goal.ECONOMIC).delivery(DeliveryRule.SPLIT));
        SitingFront front = FrontChecks.solverFor(asked)
                .archive(500)
                .evaluations(300)
                .build()
                .solve(1);
        FrontChecks.assertValid(front);
        assertThat(front.size()).isGreaterThan(30);
        for (int index = 0; index < front.size(); index++) {
            Plan plan = front.plan(index);
            Assessment assessment = asked.assess(plan);
            assertThat(plan.shares()).allMatch(share -> share.share() >= 1e-4);
            assertThat(IntStream.range(0, 25).mapToDouble(site -> 1 - assessment.received(site)))
                    .noneMatch(missing -> missing > 1e-9 && missing < 1e-4);
            if (index > 0
                    && Arrays.equals(plan.open(), front.plan(index - 1).open())
                    && !plan.shares().isEmpty()) {
                assertThat(Math.max(step(front, index, Goal.UNMET), step(front, index, Goal.ECONOMIC)))
                        .isGreaterThan(1e-4);
            }
        }
    }

    /** How far a plan is from the one before it, in parts of the front's range. */
    private static double step(SitingFront front, int index, Goal goal) {
        return Math.abs((front.value(index, goal) - front.value(index - 1, goal))
                / (front.value(0, goal) - front.value(front.size() - 1, goal)));
    }

    @Test
    void splitDeliveryServesHundredsOfFullCenters() {
        SitingCase region = RandomCases.region(340, 500, 1.05, 1);
        SitingCase asked = region.withCenters(region.centers().stream()
                        .map(center -> center.withCapacity(
                                Fuzzy.of(center.capacity().orElseThrow().likely())))
                        .toList())
                .withQuestion(Question.minimize(Goal.TRAVEL)
                        .delivery(DeliveryRule.SPLIT)
                        .credibility(0.5));
        SitingFront front = FrontChecks.solverFor(asked).evaluations(1).build().solve(1);
        FrontChecks.assertValid(front);
        assertThat(front.isProved(Goal.TRAVEL)).isTrue();
    }

    @Test
    void findsAPlanWithThreeSitesToACenterAndNextToNoRoom() {
        SitingCase planted = RandomCases.planted(11, 33, 0.01, 1).withQuestion(Question.minimize(Goal.ECONOMIC));
        AtomicBoolean found = new AtomicBoolean();
        SitingFront front = FrontChecks.solverFor(planted)
                .onProgress(progress -> found.set(progress.size() > 0))
                .cancelWhen(found::get)
                .build()
                .solve(1);
        FrontChecks.assertValid(front);
        assertThat(front.size()).isOne();
    }

    private static SitingFront solve(SitingCase asked) {
        SitingFront front = FrontChecks.solverFor(asked).build().solve(1);
        FrontChecks.assertValid(front);
        return front;
    }
}
