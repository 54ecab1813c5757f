package org.cqmohho.siting;

import static org.assertj.core.api.Assertions.withinPercentage;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Holds the estimate against the arrays that a built solver and its front really have. */
@Tag("slow")
class HeapEstimateTest {
    private static final Map<Class<?>, Integer> ELEMENT_BYTES =
            Map.of(double.class, 8, long.class, 8, short.class, 2, boolean.class, 1, byte.class, 1);

    private static final List<Question> QUESTIONS = List.of(
            Question.minimize(Goal.TRAVEL),
            Question.minimize(Goal.UNMET, Goal.ECONOMIC),
            Question.minimize(Goal.FARTHEST, Goal.CENTERS),
            Question.paper());

    @Test
    void holdsForEveryRuleAndNumberOfGoals() {
        SitingCase capacitated = RandomCases.region(110, 500, 3, 1);
        SoftAssertions softly = new SoftAssertions();
        for (SitingCase sitingCase : List.of(capacitated, withoutCapacities(capacitated))) {
            for (DeliveryRule rule : DeliveryRule.values()) {
                for (Question question : QUESTIONS) {
                    check(
                            softly,
                            sitingCase.withQuestion(question.delivery(rule)),
                            rule == DeliveryRule.SINGLE ? 1 : rule == DeliveryRule.SPLIT ? 2 : 3);
                }
            }
        }
        softly.assertAll();
    }

    @Test
    void holdsForLargeCases() {
        SitingCase clustered = RandomCases.region(30, 6000, 3, 1);
        SitingCase covering = withoutCapacities(RandomCases.region(1600, 1600, 3, 1));
        SoftAssertions softly = new SoftAssertions();
        Stream.concat(
                        QUESTIONS.stream().map(clustered::withQuestion),
                        Stream.of(covering.withQuestion(
                                Question.minimize(Goal.UNCOVERED).withinKm(25))))
                .forEach(sitingCase -> check(softly, sitingCase, 2));
        softly.assertAll();
    }

    @Test
    void holdsForScenarios() {
        SitingCase storms = RandomScenarios.storms(30, 300, 40, 25, 1);
        SoftAssertions softly = new SoftAssertions();
        Stream.of(
                        Question.minimize(Goal.TRAVEL),
                        Question.minimize(Goal.worst(Goal.UNMET), Goal.OPENING),
                        Question.minimize(Goal.UNMET).delivery(DeliveryRule.SPLIT),
                        Question.minimize(Goal.UNMET, Goal.STOCK).minShare(0.1))
                .forEach(question -> check(softly, storms.withQuestion(question), 2));
        softly.assertAll();
    }

    private static void check(SoftAssertions softly, SitingCase sitingCase, int threads) {
        SitingSolver.Builder builder = FrontChecks.solverFor(sitingCase).executor(Runnable::run, threads);
        SitingSolver solver = builder.build();
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        seen.add(sitingCase);
        long truth = arrayBytes(solver, seen) + arrayBytes(solver.newFront(), seen);
        softly.assertThat(builder.estimatedBytes())
                .as(
                        "%s, %d sites, %s",
                        sitingCase.question(),
                        sitingCase.sites().size(),
                        sitingCase.centers().get(0).capacity())
                .isCloseTo(truth, withinPercentage(15));
    }

    private static SitingCase withoutCapacities(SitingCase given) {
        SitingCase.Builder builder = SitingCase.builder();
        given.sites().forEach(builder::site);
        for (Center center : given.centers()) {
            Coordinates place = center.coordinates().orElseThrow();
            builder.center(Center.of(center.id()).at(place.lat(), place.lon()).withFixedCost(center.fixedCost()));
        }
        return builder.build();
    }

    private static long arrayBytes(Object object, Set<Object> seen) {
        if (object == null || !seen.add(object)) {
            return 0;
        }
        long bytes = 0;
        Class<?> type = object.getClass();
        if (type.isArray()) {
            bytes = 16 + (long) Array.getLength(object) * ELEMENT_BYTES.getOrDefault(type.getComponentType(), 4);
        }
        if (object instanceof Object[] elements) {
            for (Object element : elements) {
                bytes += arrayBytes(element, seen);
            }
        }
        for (; type != null && type.getName().startsWith("org.cqmohho"); type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                boolean isReference = !Modifier.isStatic(field.getModifiers())
                        && !field.getType().isPrimitive();
                bytes += isReference ? arrayBytes(read(field, object), seen) : 0;
            }
        }
        return bytes;
    }

    private static Object read(Field field, Object owner) {
        try {
            field.setAccessible(true);
            return field.get(owner);
        } catch (IllegalAccessException impossible) {
            throw new LinkageError(field.toString(), impossible);
        }
    }
}
