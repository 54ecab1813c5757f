package org.cqmohho.siting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cqmohho.fuzzy.Fuzzy;
import org.junit.jupiter.api.Test;

/** Centers A to D lie in a row, ever farther from the sites, and hold 10 each. */
class MendTest {
    private static SitingCase shelters(double... demands) {
        SitingCase.Builder builder = SitingCase.builder();
        for (int center = 0; center < 4; center++) {
            builder.center(Center.of("ABCD".substring(center, center + 1))
                    .at(0, 0.1 * center)
                    .withCapacity(Fuzzy.of(10)));
        }
        for (int site = 0; site < demands.length; site++) {
            builder.site(Site.of("s" + site, Fuzzy.of(demands[site])).at(0, 0));
        }
        return builder.question(Question.minimize(Goal.TRAVEL)).build();
    }

    @Test
    void theLeastMovesAndNoCenterOpensOrClosesWithoutNeed() {
        Plan overfull = Plan.of(new int[] {1, 2, 3}, new int[] {1, 1, 1, 3});
        Mend mend =
                FrontChecks.solverFor(shelters(6, 3, 2, 9)).mend(overfull, 1).orElseThrow();
        assertThat(mend.plan()).isEqualTo(Plan.of(new int[] {1, 2, 3}, new int[] {1, 1, 2, 3}));
        assertThat(mend.moved()).isEqualTo(2);
        assertThat(mend.isProved()).isTrue();
    }

    @Test
    void aPlanMayNamePlacesThatAreGone() {
        PlanInForce old = PlanInForce.builder()
                .serves("gone", "s0")
                .serves("D", "s1")
                .serves("D", "left")
                .build();
        Mend mend = FrontChecks.solverFor(shelters(6, 7)).mend(old, 1).orElseThrow();
        assertThat(mend.moved()).isEqualTo(6);
        assertThat(mend.opened()).hasSize(1);
        assertThat(mend.plan().centerOf(1)).isEqualTo(3);
        assertThat(FrontChecks.solverFor(shelters(11)).mend(old, 1)).isEmpty();
    }

    @Test
    void aLossMovesOnlyItsOwnSitesUnlessItIsMended() {
        SitingCase sitingCase = shelters(6, 5, 5, 1);
        Stress stress = Stress.of(sitingCase, Plan.of(new int[] {0, 1, 2, 0}));
        CenterLoss loss = stress.losses().get(0);
        assertThat(loss.plan()).isEqualTo(Plan.of(new int[] {1, 2}, new int[] {Plan.UNSERVED, 1, 2, 1}));
        Mend mend = loss.mended().orElseThrow();
        assertThat(mend.moved()).isEqualTo(7);
        assertThat(mend.opened()).isEqualTo(List.of(3));
        assertThat(mend.closed()).isEqualTo(List.of(0));
    }

    @Test
    void tiesGoToThePlanInForce() {
        SitingCase sitingCase = shelters(6, 3, 8).withQuestion(Question.minimize(Goal.CENTERS));
        Plan today = Plan.of(new int[] {3, 3, 2});
        SitingSolver solver = FrontChecks.solverFor(sitingCase.withPlanInForce(PlanInForce.of(sitingCase, today)))
                .build();
        solver.coldStart();
        assertThat(solver.solve(1).plans()).containsExactly(today);
    }

    @Test
    void noAnalysisOpensASecondOptionOfAPlace() {
        SitingCase plain = shelters(6);
        SitingCase grouped = plain.withCenters(plain.centers().stream()
                .map(center -> center.id().equals("B") ? center : center.withGroup("one place"))
                .toList());
        Stress stress = Stress.of(grouped, Plan.of(new int[] {3}));
        assertThat(stress.nextCenter(Goal.TRAVEL)).map(NextCenter::center).contains(1);
        assertThat(stress.losses().get(0).standIn()).map(Center::id).contains("B");
        assertThat(stress.losses().get(0).mended().orElseThrow().opened()).containsExactly(1);
    }
}
