package org.cqmohho.siting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.cqmohho.fuzzy.Fuzzy;
import org.junit.jupiter.api.Test;

class ReachTest {
    @Test
    void theQuickDistanceAgreesWithTheHaversineAtEveryScale() {
        SplittableRandom random = new SplittableRandom(1);
        SitingCase.Builder builder = SitingCase.builder().center(Center.of("c").at(37.5, 36.9));
        for (int site = 0; site < 2000; site++) {
            double degrees = Math.pow(10, random.nextDouble(-6, 1.7));
            builder.site(Site.of("s" + site, Fuzzy.of(1))
                    .at(37.5 + degrees * random.nextDouble(-1, 1), 36.9 + degrees * random.nextDouble(-2, 2)));
        }
        SitingCase sitingCase = builder.build();
        Reach reach = new Reach(sitingCase, Double.POSITIVE_INFINITY);
        for (int site = 0; site < 2000; site++) {
            double exact = sitingCase.delivery(0, site).orElseThrow().distance();
            assertThat(reach.distance(0, site)).isCloseTo(exact, within(1e-10 * exact));
            assertThat(sitingCase.centersReaching(site)).containsExactly(0);
        }
    }
}
