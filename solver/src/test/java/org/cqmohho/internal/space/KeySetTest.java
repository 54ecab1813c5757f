package org.cqmohho.internal.space;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class KeySetTest {
    /** The set is emptied often enough for its generations to run out and begin again. */
    @Test
    void itAgreesWithAHashSet() {
        Random random = new Random(1);
        long[] keys = random.longs(12).map(key -> key << KeySet.GENERATION_BITS).toArray();
        KeySet set = new KeySet(keys.length - 1);
        Set<Long> expected = new HashSet<>();
        boolean agree = true;
        for (int generation = 0; generation < 70_000; generation++) {
            for (int step = 0; step < (generation % 1000 == 0 ? 500 : 2); step++) {
                long key = keys[random.nextInt(keys.length)];
                agree &= set.contains(key) == expected.contains(key);
                if (random.nextInt(4) == 0) {
                    set.remove(key);
                    expected.remove(key);
                } else {
                    agree &= set.add(key) == expected.add(key);
                }
                agree &= set.size() == expected.size();
            }
            set.clear();
            expected.clear();
        }
        assertThat(agree).isTrue();
    }
}
