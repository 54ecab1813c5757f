package org.cqmohho.siting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cqmohho.fuzzy.Fuzzy;

/** Seeded cases with scenarios, damage, changed links, stock, groups and a plan in force, and questions about them. */
final class RandomScenarios {
    private static final double[] SURVIVING = {0, 0.25, 0.5, 0.9};
    private static final double[] MIN_SHARES = {0.2, 0.5, 1};

    private RandomScenarios() {}

    /** Small enough to try every plan, or under split delivery every set. One in twelve has no scenario. */
    static SitingCase tiny(long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        DeliveryRule rule = List.of(DeliveryRule.SINGLE, DeliveryRule.NEAREST, DeliveryRule.SPLIT, DeliveryRule.SPLIT)
                .get(random.nextInt(4));
        SitingCase sitingCase = RandomCases.tiny(seed + 1_000_003, rule.allowsShares() ? 4 : 3, 4);
        sitingCase = sitingCase.withCenters(sitingCase.centers().stream()
                .map(center -> center.withStockCost(0.25 * random.nextInt(4)).withVehicles(1 + random.nextInt(3)))
                .map(center -> random.nextInt(4) == 0 ? center.withGroup("pair") : center)
                .toList());
        int count = random.nextInt(12) == 0 ? 0 : random.nextInt(8) == 0 ? 1 : 2 + random.nextInt(2);
        List<Scenario> scenarios = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            scenarios.add(scenario(index, sitingCase, rule.allowsShares() ? 4 : 5 / count, random));
        }
        sitingCase = sitingCase.withScenarios(scenarios);
        if (random.nextInt(4) == 0) {
            sitingCase = sitingCase.withPlanInForce(PlanInForce.of(sitingCase, somePlan(sitingCase, random)));
        }
        return ask(sitingCase, rule, random);
    }

    /** Any but the first may strike no site at all. */
    static Scenario scenario(int index, SitingCase sitingCase, int mostSites, Random random) {
        Scenario.Builder scenario = Scenario.builder("E" + index).probability(1 + random.nextInt(5));
        List<Site> sites = new ArrayList<>(sitingCase.sites());
        Collections.shuffle(sites, random);
        boolean fuzzy = random.nextInt(3) == 0;
        int struck = index > 0 && random.nextInt(12) == 0 ? 0 : Math.max(1, mostSites - random.nextInt(2));
        for (Site site : sites.subList(0, Math.min(sites.size(), struck))) {
            scenario.demand(site.id(), RandomCases.amount(random, 12, fuzzy));
        }
        for (Center center : sitingCase.centers()) {
            if (random.nextInt(4) == 0) {
                scenario.surviving(center.id(), SURVIVING[random.nextInt(SURVIVING.length)]);
            }
            for (Site site : sites) {
                switch (random.nextInt(14)) {
                    case 0 -> scenario.cut(center.id(), site.id());
                    case 1, 2 -> scenario.link(center.id(), site.id(), Link.ofDistance(10 * random.nextInt(9)));
                    default -> {}
                }
            }
        }
        return scenario.build();
    }

    private static SitingCase ask(SitingCase sitingCase, DeliveryRule rule, Random random) {
        List<Goal> measures = measures(sitingCase, rule, random);
        int goals = 1 + random.nextInt(1 + random.nextInt(Question.MAX_GOALS + 1) % Question.MAX_GOALS);
        Question question = Question.paper()
                .withGoals(measures.subList(0, goals))
                .delivery(rule)
                .withinKm(random.nextInt(80))
                .busy(0.25 * random.nextInt(4))
                .minShare(random.nextInt(3) == 0 ? MIN_SHARES[random.nextInt(MIN_SHARES.length)] : 0);
        question = random.nextInt(6) == 0 ? question.credibility(0.75) : question;
        if (rule.allowsShares() && random.nextInt(3) == 0) {
            question = question.limit(Goal.STOCK, 5 + random.nextInt(40));
        }
        Assessment some = sitingCase.withQuestion(question).assess(somePlan(sitingCase, random));
        for (int limits = random.nextInt(3); limits > 0; limits--) {
            Goal limited = measures.get(random.nextInt(measures.size()));
            double factor = RandomQuestions.LIMIT_FACTORS[random.nextInt(RandomQuestions.LIMIT_FACTORS.length)];
            question = question.limit(limited, some.value(limited) * factor);
        }
        return sitingCase.withQuestion(question);
    }

    /** In random order, with some as their worsts. Shortage and stock often come first. */
    private static List<Goal> measures(SitingCase sitingCase, DeliveryRule rule, Random random) {
        List<Goal> measures = new ArrayList<>(Goal.predefined());
        measures.add(RandomCases.OWN);
        Collections.shuffle(measures, random);
        for (Goal common : List.of(Goal.STOCK, Goal.ECONOMIC, Goal.UNMET)) {
            if (random.nextInt(3) == 0) {
                measures.remove(common);
                measures.add(0, common);
            }
        }
        measures.removeIf(measure -> (measure.equals(Goal.STOCK) && !rule.allowsShares())
                || (measure.equals(Goal.MOVED) && sitingCase.planInForce().isEmpty()));
        measures.replaceAll(measure -> measure.isSum() && random.nextInt(4) == 0 ? Goal.worst(measure) : measure);
        return measures;
    }

    /** Any plan at all, feasible or not. */
    static Plan somePlan(SitingCase sitingCase, Random random) {
        List<List<Plan.Share>> deliveries = new ArrayList<>();
        for (int scenario = 0; scenario < sitingCase.scenarioCount(); scenario++) {
            deliveries.add(IntStream.of(sitingCase.sitesIn(scenario))
                    .filter(site -> random.nextInt(8) > 0)
                    .mapToObj(site -> new Plan.Share(
                            site, random.nextInt(sitingCase.centers().size()), 1))
                    .toList());
        }
        int[] open = deliveries.stream()
                .flatMap(List::stream)
                .mapToInt(Plan.Share::center)
                .toArray();
        return Plan.ofScenarios(open, sitingCase.sites().size(), deliveries);
    }

    /** A region in which each storm strikes the sites nearest to its eye, and halves the center that is nearest. */
    static SitingCase storms(int centers, int sites, int storms, int struck, long seed) {
        SitingCase region = RandomCases.region(centers, sites, 1.5, seed);
        Random random = new Random(seed);
        List<Scenario> scenarios = new ArrayList<>();
        for (int index = 0; index < storms; index++) {
            Coordinates eye =
                    region.sites().get(random.nextInt(sites)).coordinates().orElseThrow();
            double force = 0.5 + random.nextDouble();
            Scenario.Builder storm = Scenario.builder("storm " + index).probability(1 + random.nextInt(3));
            region.sites().stream()
                    .sorted(Comparator.comparingDouble(
                            site -> eye.distanceTo(site.coordinates().orElseThrow())))
                    .limit(struck)
                    .forEach(site -> storm.demand(
                            site.id(), Fuzzy.of(force * site.demand().likely())));
            Center nearest = Collections.min(
                    region.centers(),
                    Comparator.comparingDouble(
                            center -> eye.distanceTo(center.coordinates().orElseThrow())));
            scenarios.add(storm.surviving(nearest.id(), 0.5).build());
        }
        return region.withScenarios(scenarios);
    }
}
