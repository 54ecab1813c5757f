package org.cqmohho.siting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.cqmohho.fuzzy.Fuzzy;
import org.junit.jupiter.api.Test;

/** Centers A to D hold 10 each, and sites a, b and c need 4, 5 and 6. A serves a and b, and B serves c. */
class StressTest {
    private static final double[][] KM = {{1, 2, 9}, {8, 3, 1}, {20, 20, 20}, {5, 0.5, 0.25}};
    private static final Plan PLAN = Plan.of(new int[] {0, 1, 2}, new int[] {0, 0, 1});

    @Test
    void aLimitOnSingleDeliveriesCountsAsReach() {
        CenterLoss free = lossOfA(Question.minimize(Goal.FARTHEST));
        assertThat(free.unserved()).isEmpty();
        assertThat(free.added(Goal.FARTHEST)).isEqualTo(18);

        CenterLoss limited =
                lossOfA(Question.minimize(Goal.UNCOVERED).withinKm(2).limit(Goal.FARTHEST, 8));
        assertThat(limited.unserved()).extracting(Site::id).containsExactly("b");
        assertThat(limited.added(Goal.UNCOVERED)).isEqualTo(9);
        assertThat(limited.standIn()).map(Center::id).contains("D");
    }

    @Test
    void underNearestDeliveryNoSitePassesAFullCenter() {
        assertThat(lossOfA(Question.paper().delivery(DeliveryRule.NEAREST)).unservedDemand())
                .isEqualTo(Fuzzy.of(5));
    }

    @Test
    void underSplitDeliveryAPartMoves() {
        // Only b is within 3 km of B, which has room for 4 of its 5.
        CenterLoss loss =
                lossOfA(Question.minimize(Goal.UNMET).limit(Goal.FARTHEST, 3).delivery(DeliveryRule.SPLIT));
        assertThat(loss.added(Goal.UNMET)).isCloseTo(5, within(1e-12));
        assertThat(loss.added(Goal.DISTANCE)).isCloseTo(0.8, within(1e-12));
    }

    @Test
    void theNextCenterTakesWhatSavesMostAndFits() {
        // D saves b 1.5 km and c 0.75 km a unit, and has room for b and five sixths of c.
        NextCenter whole = stress(Question.paper()).nextCenter(Goal.TRAVEL).orElseThrow();
        assertThat(whole.plan()).isEqualTo(Plan.of(new int[] {0, 1, 2, 3}, new int[] {0, 3, 1}));

        NextCenter split = stress(Question.paper().delivery(DeliveryRule.SPLIT))
                .nextCenter(Goal.TRAVEL)
                .orElseThrow();
        assertThat(split.assessment().value(Goal.TRAVEL)).isCloseTo(20 - 7.5 - 3.75, within(1e-12));

        assertThat(stress(Question.paper()).nextCenter(Goal.FARTHEST))
                .map(next -> next.assessment().value(Goal.FARTHEST))
                .contains(1.0);
        // Both would have to go to D, which overflows.
        assertThat(stress(Question.paper().delivery(DeliveryRule.NEAREST)).nextCenter(Goal.TRAVEL))
                .isEmpty();
    }

    @Test
    void headroomIsThatOfTheFullestAndAnInfeasiblePlanIsRefused() {
        assertThat(stress(Question.paper()).headroom()).isCloseTo(1 / 9.0, within(1e-12));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> stress(Question.paper().limit(Goal.CENTERS, 2)));
    }

    private static CenterLoss lossOfA(Question question) {
        return stress(question).losses().get(0);
    }

    private static Stress stress(Question question) {
        SitingCase.Builder builder = SitingCase.builder().question(question);
        List.of("A", "B", "C", "D").forEach(id -> builder.center(Center.of(id).withCapacity(Fuzzy.of(10))));
        for (int site = 0; site < 3; site++) {
            builder.site(Site.of(Character.toString('a' + site), Fuzzy.of(4 + site)));
            for (int center = 0; center < KM.length; center++) {
                builder.link(center, site, Link.ofDistance(KM[center][site]));
            }
        }
        return Stress.of(builder.build(), PLAN);
    }
}
