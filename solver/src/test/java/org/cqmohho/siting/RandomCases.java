package org.cqmohho.siting;

import java.util.Random;
import java.util.SplittableRandom;
import org.cqmohho.fuzzy.Fuzzy;

/** Seeded cases for the tests. */
final class RandomCases {
    /** The own measure of the tiny cases. */
    static final Goal OWN = Goal.named("co2");

    private RandomCases() {}

    /** A tiny case in which each kind of constraint may or may not bind, with ties and zeros among its figures. */
    static SitingCase tiny(long seed) {
        return tiny(seed, 5, 6);
    }

    static SitingCase tiny(long seed, int mostCenters, int mostSites) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        int centers = 1 + random.nextInt(mostCenters);
        int sites = 1 + random.nextInt(mostSites);
        boolean fuzzy = random.nextBoolean();
        SitingCase.Builder builder = SitingCase.builder();
        for (int center = 0; center < centers; center++) {
            builder.center(tinyCenter("A" + center, random, 4 + 24 * sites / centers, fuzzy));
        }
        for (int site = 0; site < sites; site++) {
            builder.site(Site.of("B" + site, amount(random, 10, fuzzy))
                    .at(random.nextInt(4) * 0.25, random.nextInt(4) * 0.25)
                    .withUrgency(random.nextInt(4)));
        }
        boolean linked = random.nextInt(3) == 0;
        for (int pair = 0; linked && pair < centers * sites; pair++) {
            if (pair == 0 || random.nextInt(4) > 0) {
                Link link = random.nextBoolean() ? Link.derived() : Link.ofDistance(10 * random.nextInt(9));
                link = random.nextInt(3) > 0 ? link : link.withHours(amount(random, 3, true));
                link = random.nextInt(3) > 0 ? link.withMeasure(OWN.id(), random.nextInt(5)) : link;
                builder.link(
                        pair % centers,
                        pair / centers,
                        random.nextBoolean() ? link : link.withUnitCost(random.nextDouble()));
            }
        }
        return builder.settings(tinySettings(random, centers)).build();
    }

    private static Center tinyCenter(String id, Random random, int greatestCapacity, boolean fuzzy) {
        Center center = Center.of(id)
                .at(random.nextDouble(), random.nextDouble())
                .withFixedCost(amount(random, 4, true))
                .withMeasure(OWN.id(), 0.5 * random.nextInt(6));
        if (random.nextInt(6) > 0) {
            center = center.withCapacity(amount(random, greatestCapacity, fuzzy || random.nextBoolean()));
        }
        if (random.nextInt(5) == 0) {
            center = center.withMaxDistance(30 + random.nextInt(60));
        }
        int status = random.nextInt(10);
        return status > 1 ? center : center.withStatus(status == 0 ? Center.Status.REQUIRED : Center.Status.EXCLUDED);
    }

    private static ModelSettings tinySettings(Random random, int centers) {
        ModelSettings settings =
                ModelSettings.defaults().withTransportCost(0.01).withGmirK(1 + random.nextInt(4));
        if (random.nextInt(3) == 0) {
            int least = 1 + random.nextInt(centers);
            settings = settings.withOpen(least, least + random.nextInt(2));
        }
        if (random.nextInt(4) == 0) {
            settings = settings.withMaxDistance(50 + random.nextInt(50));
        }
        return random.nextInt(8) == 0 ? settings.withCapacityRule(CapacityRule.WORST_CASE) : settings;
    }

    static Fuzzy amount(Random random, int limit, boolean fuzzy) {
        int low = random.nextInt(limit);
        int likely = low + (fuzzy ? random.nextInt(1 + limit / 3) : 0);
        return Fuzzy.of(low, likely, likely + (fuzzy ? random.nextInt(1 + limit / 3) : 0));
    }

    /** A case on the map whose centers together hold {@code slack} times the demand. */
    static SitingCase region(int centers, int sites, double slack, long seed) {
        Random random = new Random(seed);
        SitingCase.Builder builder = SitingCase.builder();
        Fuzzy total = Fuzzy.ZERO;
        for (int site = 0; site < sites; site++) {
            double likely = 5 + 30 * random.nextDouble();
            Fuzzy demand = Fuzzy.of(
                    likely * (1 - 0.3 * random.nextDouble()), likely, likely * (1 + 0.4 * random.nextDouble()));
            builder.site(Site.of("B" + site, demand)
                    .at(2 * random.nextDouble(), 2 * random.nextDouble())
                    .withUrgency(1 + 2 * random.nextDouble()));
            total = total.plus(demand);
        }
        for (int center = 0; center < centers; center++) {
            builder.center(Center.of("A" + center)
                    .at(2 * random.nextDouble(), 2 * random.nextDouble())
                    .withCapacity(total.times(slack / centers))
                    .withFixedCost(Fuzzy.of(20 + 20 * random.nextDouble())));
        }
        return builder.build();
    }

    /** A case in which one hidden plan fills every center to within {@code spare} of its capacity. */
    static SitingCase planted(int centers, int sites, double spare, long seed) {
        SitingCase loose = region(centers, sites, 1, seed);
        Fuzzy[] loads = new Fuzzy[centers];
        for (int site = 0; site < sites; site++) {
            Fuzzy demand = loose.sites().get(site).demand();
            loads[site % centers] = site < centers ? demand : loads[site % centers].plus(demand);
        }
        return loose.withCenters(loose.centers().stream()
                .map(center -> center.withCapacity(loads[loose.centerIndex(center.id())].times(1 + spare)))
                .toList());
    }

    /** A square of clusters 50 km apart, each a square of places 1 km apart. Every place is a site and a center. */
    static SitingCase clusters(int clustersAcross, int placesAcross) {
        SitingCase.Builder builder = SitingCase.builder();
        int places = placesAcross * placesAcross;
        for (int place = 0; place < clustersAcross * clustersAcross * places; place++) {
            int cluster = place / places;
            int northKm = cluster / clustersAcross * 50 + place % places / placesAcross;
            int eastKm = cluster % clustersAcross * 50 + place % placesAcross;
            builder.center(Center.of("A" + place).at(northKm / 111.2, eastKm / 111.2));
            builder.site(Site.of("B" + place, Fuzzy.of(1)).at(northKm / 111.2, eastKm / 111.2));
        }
        return builder.build();
    }
}
