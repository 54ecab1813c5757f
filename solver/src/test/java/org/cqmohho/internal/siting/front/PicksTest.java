package org.cqmohho.internal.siting.front;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PicksTest {
    private static Picks of(double... points) {
        Picks picks = new Picks(points, 3, 3);
        picks.measure(points.length / 3);
        return picks;
    }

    // Scaled: (0, 1, .1), (.1, .9, 0), (.4, .3, .4), (.5, .25, .5), (1, 0, 1).
    // Crowding of the two inner plans: .4 + .65 + .4 and .6 + .3 + .6.
    private final Picks picks = of(0, 200, 11, 1, 190, 10, 4, 130, 14, 5, 125, 15, 10, 100, 20);

    @Test
    void eachObjectiveHasItsBest() {
        assertThat(picks.least(0)).isEqualTo(0);
        assertThat(picks.least(1)).isEqualTo(4);
        assertThat(picks.least(2)).isEqualTo(1);
    }

    @Test
    void balancedIsNearestToTheBestOfAll() {
        assertThat(picks.balanced()).isEqualTo(2);
    }

    @Test
    void balancedSendsNineTenthsOfTheMost() {
        double[] sent = {100, 89, 55, 90, 0};
        for (int plan = 0; plan < sent.length; plan++) {
            picks.sends(plan, sent[plan]);
        }
        assertThat(picks.balanced()).isEqualTo(3);
    }

    @Test
    void idealHasTheGreatestFiniteCrowding() {
        assertThat(picks.loneliest()).isEqualTo(3);
    }

    @Test
    void weightsApplyToScaledObjectives() {
        assertThat(picks.weighted(1, 2, 0, 0)).isEqualTo(2);
        assertThat(picks.weighted(1, 1, 1, 0)).isEqualTo(1);
    }

    @Test
    void idealFallsBackOnBalancedWhereAllPlansAreBoundaries() {
        assertThat(of(0, 10, 5, 10, 0, 6, 3, 3, 0).loneliest()).isEqualTo(2);
        assertThat(of(1, 2, 3).loneliest()).isZero();
    }
}
