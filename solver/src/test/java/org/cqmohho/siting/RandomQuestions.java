package org.cqmohho.siting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded questions for the tests, over every measure, limit and delivery. */
final class RandomQuestions {
    static final double[] LIMIT_FACTORS = {0, 0.6, 0.9, 1, 1, 1.1, 1.5};

    private RandomQuestions() {}

    /** A tiny case with a question, of which one in six is the paper's. */
    static SitingCase tiny(long seed) {
        Random random = new Random(31 * seed + 7);
        SitingCase sitingCase = RandomCases.tiny(seed, 4, 5);
        return random.nextInt(6) == 0 ? sitingCase : ask(sitingCase, random);
    }

    static SitingCase ask(SitingCase sitingCase, Random random) {
        List<Goal> measures = new ArrayList<>(Goal.builtIn());
        sitingCase.ownMeasures().forEach(name -> measures.add(Goal.named(name)));
        Collections.shuffle(measures, random);
        int goals = 1 + random.nextInt(1 + random.nextInt(Question.MAX_GOALS + 1) % Question.MAX_GOALS);
        Question question = Question.paper()
                .withGoals(measures.subList(0, goals))
                .delivery(List.of(DeliveryRule.values()).get(random.nextInt(DeliveryRule.values().length)));
        question = random.nextBoolean()
                ? question.withinKm(random.nextInt(80))
                : question.withinHours(random.nextDouble());
        question = random.nextInt(4) == 0 ? question.credibility(0.5 + 0.125 * random.nextInt(5)) : question;
        Assessment some = sitingCase.withQuestion(question).assess(somePlan(sitingCase, random));
        for (int limits = random.nextInt(3); limits > 0; limits--) {
            Goal limited = measures.get(random.nextInt(measures.size()));
            question =
                    question.limit(limited, some.value(limited) * LIMIT_FACTORS[random.nextInt(LIMIT_FACTORS.length)]);
        }
        return sitingCase.withQuestion(question);
    }

    /** Any plan at all, feasible or not. */
    static Plan somePlan(SitingCase sitingCase, Random random) {
        int centers = sitingCase.centers().size();
        if (!sitingCase.scenarios().isEmpty()) {
            return RandomScenarios.somePlan(sitingCase, random);
        }
        return Plan.of(IntStream.range(0, sitingCase.sites().size())
                .map(site -> random.nextInt(8) == 0 ? Plan.UNSERVED : random.nextInt(centers))
                .toArray());
    }
}
