package org.cqmohho.bench.siting;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Coordinates;
import org.cqmohho.siting.Scenario;
import org.cqmohho.siting.Site;
import org.cqmohho.siting.SitingCase;

/** Makes scenarios for a case. Each strikes the sites around one of them, with a force of its own, and damages centers. */
final class Disasters {
    private static final double KM_PER_DEGREE = 111.2;
    private static final double DAMAGE_KM = 12;

    private Disasters() {}

    /** The first scenarios are the same however many there are. */
    static SitingCase strike(SitingCase region, int scenarios, int sitesEach, long seed) {
        Random random = new Random(seed);
        return region.withScenarios(IntStream.rangeClosed(1, scenarios)
                .mapToObj(number -> draw("D" + number, region, sitesEach, random))
                .toList());
    }

    private static Scenario draw(String id, SitingCase region, int sitesEach, Random random) {
        List<Site> sites = region.sites();
        Coordinates heart =
                sites.get(random.nextInt(sites.size())).coordinates().orElseThrow();
        double force = StrictMath.exp(0.6 * random.nextGaussian());
        Scenario.Builder scenario = Scenario.builder(id);
        sites.stream()
                .sorted(Comparator.comparingDouble(
                        site -> km(heart, site.coordinates().orElseThrow())))
                .limit(sitesEach)
                .forEach(site -> scenario.demand(
                        site.id(), Fuzzy.of(Math.ceil(force * site.demand().likely()))));
        for (Center center : region.centers()) {
            if (km(heart, center.coordinates().orElseThrow()) < DAMAGE_KM) {
                scenario.surviving(center.id(), random.nextBoolean() ? 0 : 0.5);
            }
        }
        return scenario.build();
    }

    /** Generated regions lie on the equator. */
    private static double km(Coordinates one, Coordinates other) {
        return KM_PER_DEGREE * Math.hypot(one.lat() - other.lat(), one.lon() - other.lon());
    }
}
