package org.cqmohho.siting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cqmohho.fuzzy.Fuzzy;

/** Seeded questions of running a service: with groups, backups, busy vehicles and a plan in force. */
final class RandomServices {
    static final List<Goal> MEASURES = List.of(Goal.UNBACKED, Goal.MISSED, Goal.VEHICLES, Goal.MOVED);

    private static final double[] BUSY = {0, 0.1, 0.4, 0.5, 0.9};

    private RandomServices() {}

    /** Up to six centers, with so few sites that every plan can be tried. One in four has scenarios. */
    static SitingCase tiny(long seed) {
        Random random = new Random(new SplittableRandom(~seed).nextLong());
        SitingCase sitingCase = RandomCases.tiny(seed + 2_000_003, 6, 3);
        int groups = random.nextInt(4);
        sitingCase = sitingCase.withCenters(sitingCase.centers().stream()
                .map(center -> center.withVehicles(random.nextInt(8) == 0 ? 0 : 1 + random.nextInt(3)))
                .map(center ->
                        groups > 0 && random.nextInt(3) > 0 ? center.withGroup("G" + random.nextInt(groups)) : center)
                .toList());
        if (random.nextInt(4) == 0) {
            sitingCase = sitingCase.withScenarios(List.of(
                    RandomScenarios.scenario(0, sitingCase, 2, random),
                    RandomScenarios.scenario(1, sitingCase, 2, random)));
        }
        if (random.nextBoolean()) {
            sitingCase = sitingCase.withPlanInForce(
                    PlanInForce.of(sitingCase, RandomScenarios.somePlan(sitingCase, random)));
        }
        return ask(sitingCase, random);
    }

    private static SitingCase ask(SitingCase sitingCase, Random random) {
        List<Goal> measures = measures(sitingCase, random);
        Question question = Question.paper()
                .withGoals(measures.subList(0, 1 + random.nextInt(1 + random.nextInt(3))))
                .delivery(List.of(DeliveryRule.values()).get(random.nextInt(DeliveryRule.values().length)))
                .withinKm(20 + random.nextInt(80))
                .busy(BUSY[random.nextInt(BUSY.length)]);
        Assessment some = sitingCase.withQuestion(question).assess(RandomScenarios.somePlan(sitingCase, random));
        for (int limits = random.nextInt(3); limits > 0; limits--) {
            Goal limited = measures.get(random.nextInt(6));
            double factor = RandomQuestions.LIMIT_FACTORS[random.nextInt(RandomQuestions.LIMIT_FACTORS.length)];
            question = question.limit(limited, some.value(limited) * factor);
        }
        return sitingCase.withQuestion(question);
    }

    /** In random order, with those of a service among the first six. */
    private static List<Goal> measures(SitingCase sitingCase, Random random) {
        List<Goal> measures = new ArrayList<>(Goal.builtIn());
        Collections.shuffle(measures, random);
        measures.addAll(0, MEASURES);
        Collections.shuffle(measures.subList(0, 6), random);
        measures.removeIf(measure ->
                measure.equals(Goal.MOVED) && sitingCase.planInForce().isEmpty());
        measures.replaceAll(measure -> sitingCase.scenarioCount() > 1 && measure.isSum() && random.nextInt(3) == 0
                ? Goal.worst(measure)
                : measure);
        return measures;
    }

    /** A region without capacities, in which each place is offered with 1 to {@code most} vehicles. */
    static SitingCase stations(int places, int most, int sites, long seed) {
        SitingCase region = RandomCases.region(places, sites, 1, seed);
        SitingCase.Builder builder = SitingCase.builder();
        region.sites().forEach(builder::site);
        for (Center place : region.centers()) {
            Coordinates at = place.coordinates().orElseThrow();
            IntStream.rangeClosed(1, most)
                    .forEach(vehicles -> builder.center(Center.of(place.id() + "x" + vehicles)
                            .at(at.lat(), at.lon())
                            .withGroup(place.id())
                            .withVehicles(vehicles)
                            .withFixedCost(place.fixedCost().plus(Fuzzy.of(5.0 * vehicles)))));
        }
        return builder.build();
    }
}
