package org.cqmohho.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class EndingsTest {
    private final Endings endings = new Endings();

    @Test
    void theColdFirstSolveDoesNotCount() {
        assertThat(endings.add(5_000_000)).isZero();
        assertThat(endings.add(7)).isEqualTo(7);
    }

    @Test
    void aRarePauseIsPassedOverAndAFrequentDelayIsCovered() {
        assertThat(after(200, 40, 1_000_000)).isEqualTo(5);
        assertThat(after(200, 10, 30)).isEqualTo(30);
        assertThat(after(64, 1, 2)).isEqualTo(2);
    }

    /** The reserve after so many endings of 5, of which one in {@code every} is {@code other} instead. */
    private long after(int count, int every, long other) {
        long reserve = 0;
        for (int ending = 0; ending < count; ending++) {
            reserve = endings.add(ending % every == 0 ? other : 5);
        }
        return reserve;
    }
}
