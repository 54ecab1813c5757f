package org.cqmohho.siting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.cqmohho.StopReason;
import org.cqmohho.fuzzy.Fuzzy;
import org.junit.jupiter.api.Test;

/** The search for a service, on cases too large to enumerate. */
class ServiceSearchTest {
    private static final int SHELTERS = 5;
    private static final int BLOCKS = 150;

    @Test
    void placesAFleetWithinOnePercentOfItsBound() {
        Question question =
                Question.minimize(Goal.MISSED).withinKm(45).busy(0.4).limit(Goal.VEHICLES, 12);
        SitingFront front = FrontChecks.solverFor(
                        RandomServices.stations(40, 3, 120, 1).withQuestion(question))
                .evaluations(150)
                .build()
                .solve(1);
        FrontChecks.assertValid(front);
        assertThat(front.value(0, Goal.VEHICLES)).isEqualTo(12);
        assertThat(front.gapOn(Goal.MISSED)).isLessThan(0.01);
    }

    @Test
    void aFrontOfCoveragesIsRepeatableWithoutAllocating() {
        Question question = Question.minimize(Goal.MISSED, Goal.UNBACKED)
                .withinKm(60)
                .busy(0.4)
                .limit(Goal.VEHICLES, 9);
        SitingCase stations = RandomServices.stations(35, 3, 40, 2).withQuestion(question);
        FrontChecks.assertRepeatableWithoutAllocating(
                () -> FrontChecks.solverFor(stations).population(12).evaluations(36));
    }

    @Test
    void onlyALostSheltersOwnPeopleMoveAndThatIsProvedAtOnce() {
        for (DeliveryRule rule : List.of(DeliveryRule.SINGLE, DeliveryRule.SPLIT)) {
            SitingCase town = town(Question.minimize(Goal.MOVED, Goal.TRAVEL).delivery(rule));
            SitingCase after = town.withCenters(town.centers().stream()
                    .map(center -> center.id().equals("A0") ? center.withStatus(Center.Status.EXCLUDED) : center)
                    .toList());
            SitingFront front = FrontChecks.assertRepeatableWithoutAllocating(() -> FrontChecks.solverFor(after));
            assertThat(front.evaluations()).isZero();
            assertThat(front.bestSeenOn(Goal.MOVED)).isCloseTo(peopleOf(0), within(1e-6));
            assertThat(front.isProved(Goal.MOVED)).isTrue();
            assertThat(front.gapOn(Goal.TRAVEL)).isLessThan(0.02);
            SitingFront longer =
                    FrontChecks.solverFor(after).evaluations(25).build().solve(1);
            assertThat(longer.evaluations()).isEqualTo(25);
            assertThat(longer.bestSeenOn(Goal.TRAVEL)).isGreaterThanOrEqualTo(front.boundOn(Goal.TRAVEL));
        }
    }

    /** No site has lost its center, so only the price of the capacity can prove this. */
    @Test
    void anOverfullShelterSendsAwayJustItsExcess() {
        SitingCase town = town(Question.minimize(Goal.MOVED));
        SitingCase after = town.withCenters(town.centers().stream()
                .map(center -> center.id().equals("A0") ? center.withCapacity(Fuzzy.of(peopleOf(0) - 37)) : center)
                .toList());
        SitingFront front = FrontChecks.solverFor(after).build().solve(1);
        FrontChecks.assertValid(front);
        assertThat(front.value(0, Goal.MOVED)).isEqualTo(37);
        assertThat(front.stopReason()).isEqualTo(StopReason.PROOF);
        assertThat(front.evaluations()).isZero();
    }

    /** The plan in force deals the blocks out in turn, and each shelter has room for 30% more. */
    private static SitingCase town(Question question) {
        SitingCase region = RandomCases.region(SHELTERS, BLOCKS, 1, 3);
        SitingCase town = region.withSites(IntStream.range(0, BLOCKS)
                        .mapToObj(block -> region.sites().get(block).withDemand(Fuzzy.of(people(block))))
                        .toList())
                .withCenters(IntStream.range(0, SHELTERS)
                        .mapToObj(shelter ->
                                region.centers().get(shelter).withCapacity(Fuzzy.of(1.3 * peopleOf(shelter))))
                        .toList());
        Plan today = Plan.of(
                IntStream.range(0, BLOCKS).map(block -> block % SHELTERS).toArray());
        return town.withPlanInForce(PlanInForce.of(town, today)).withQuestion(question);
    }

    private static int people(int block) {
        return 1 + block * 7 % 13;
    }

    private static double peopleOf(int shelter) {
        return IntStream.range(0, BLOCKS)
                .filter(block -> block % SHELTERS == shelter)
                .map(ServiceSearchTest::people)
                .sum();
    }
}
