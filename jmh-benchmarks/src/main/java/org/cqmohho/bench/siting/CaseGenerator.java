package org.cqmohho.bench.siting;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.ModelSettings;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.Site;
import org.cqmohho.siting.SitingCase;

/**
 * Makes a case of any size from a seed. The region grows with the number of centers, so that about the same number
 * reach each site, and links grow as the sites do.
 */
final class CaseGenerator {
    private static final double KM_PER_DEGREE = 111.2;
    private static final double KM_BETWEEN_CENTERS = 20;
    private static final double REACH_KM = 100;
    private static final double TOWN_RADIUS_KM = 8;
    private static final double CITY_KM = 30;
    private static final double DISTRICT_KM = 2;
    private static final int DISTRICTS = 8;

    private final Random random;
    private final double sideKm;
    private final double townKm;

    private CaseGenerator(int centers, long seed) {
        this(KM_BETWEEN_CENTERS * Math.sqrt(centers), TOWN_RADIUS_KM, seed);
    }

    private CaseGenerator(double sideKm, double townKm, long seed) {
        random = new Random(seed);
        this.sideKm = sideKm;
        this.townKm = townKm;
    }

    /** Returns a case whose centers together hold about {@code slack} times the demand. */
    static SitingCase generate(int centers, int sites, double slack, long seed) {
        CaseGenerator generator = new CaseGenerator(centers, seed);
        SitingCase.Builder builder =
                SitingCase.builder().settings(ModelSettings.defaults().withMaxDistance(REACH_KM));
        List<Center> towns = new ArrayList<>();
        for (int center = 1; center <= centers; center++) {
            towns.add(Center.of("A" + center).at(generator.anywhere(), generator.anywhere()));
        }
        Fuzzy demand = Fuzzy.ZERO;
        for (int number = 1; number <= sites; number++) {
            Site site = generator.site("B" + number, towns);
            builder.site(site);
            demand = demand.plus(site.demand());
        }
        for (Center town : towns) {
            builder.center(generator.sized(town, demand.times(slack / centers)));
        }
        return builder.build();
    }

    /** Returns a covering question in which every place is a candidate, with about 100 within reach of each. */
    static SitingCase covering(int places, long seed) {
        CaseGenerator generator = new CaseGenerator(places, seed);
        SitingCase.Builder builder = SitingCase.builder()
                .settings(ModelSettings.defaults().withOpen(places / 150, places / 150))
                .question(Question.minimize(Goal.UNCOVERED).withinKm(KM_BETWEEN_CENTERS * Math.sqrt(100 / Math.PI)));
        for (int place = 1; place <= places; place++) {
            double lat = generator.anywhere();
            double lon = generator.anywhere();
            builder.center(Center.of("A" + place).at(lat, lon));
            builder.site(
                    Site.of("B" + place, Fuzzy.of(generator.between(1, 40))).at(lat, lon));
        }
        return builder.build();
    }

    /** Returns a city with a few dense districts, in which each candidate is offered with 1 to {@code most} vehicles. */
    static SitingCase fleet(int candidates, int sites, int most, long seed) {
        CaseGenerator generator = new CaseGenerator(CITY_KM, DISTRICT_KM, seed);
        SitingCase.Builder builder = SitingCase.builder();
        List<Center> places = new ArrayList<>();
        for (int place = 1; place <= candidates; place++) {
            double lat = generator.anywhere();
            double lon = generator.anywhere();
            places.add(Center.of("A" + place).at(lat, lon));
            for (int vehicles = 1; vehicles <= most; vehicles++) {
                Center option = Center.of("A" + place + "x" + vehicles).at(lat, lon);
                builder.center(
                        most == 1 ? option : option.withGroup("A" + place).withVehicles(vehicles));
            }
        }
        for (int number = 1; number <= sites; number++) {
            builder.site(generator.site("B" + number, places.subList(0, Math.min(candidates, DISTRICTS))));
        }
        return builder.build();
    }

    /** Half the sites gather around a center, and half lie anywhere. */
    private Site site(String id, List<Center> towns) {
        double likely = 20 * StrictMath.exp(0.6 * random.nextGaussian());
        Site site = Site.of(id, Fuzzy.of(likely * between(0.7, 0.9), likely, likely * between(1.1, 1.5)))
                .withUrgency(between(1, 3));
        if (random.nextBoolean()) {
            return site.at(anywhere(), anywhere());
        }
        var town = towns.get(random.nextInt(towns.size())).coordinates().orElseThrow();
        return site.at(near(town.lat()), near(town.lon()));
    }

    private Center sized(Center center, Fuzzy meanCapacity) {
        Fuzzy capacity = meanCapacity.times(between(0.5, 1.5));
        double cost = 0.4 * StrictMath.pow(capacity.likely(), 0.85) * between(0.8, 1.2);
        return center.withCapacity(capacity).withFixedCost(Fuzzy.of(0.9 * cost, cost, 1.25 * cost));
    }

    private double anywhere() {
        return between(-0.5, 0.5) * sideKm / KM_PER_DEGREE;
    }

    private double near(double degrees) {
        return degrees + random.nextGaussian() * townKm / KM_PER_DEGREE;
    }

    private double between(double least, double most) {
        return least + (most - least) * random.nextDouble();
    }
}
