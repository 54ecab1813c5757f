package org.cqmohho.internal.pareto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cqmohho.internal.simd.Box;
import org.cqmohho.internal.simd.Kernels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the archives to the obvious quadratic versions. */
class ArchiveTest {
    private final Random random = new Random(1);
    private Points points;
    private Archive archive;

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 5})
    void withRoomItHoldsExactlyTheNonDominatedPoints(int objectives) {
        for (Kernels kernels : List.of(Kernels.scalar(), Kernels.vector())) {
            create(objectives, 200, kernels);
            List<List<Double>> expected = new ArrayList<>();
            for (int offered = 0; offered < 200; offered++) {
                List<Double> point = nearPlane(objectives, 0.3).stream()
                        .map(value -> Math.floor(value * 20))
                        .toList();
                assertThat(offer(point)).isEqualTo(admit(expected, point));
            }
            assertThat(members()).containsExactlyInAnyOrderElementsOf(expected);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 8, 20})
    void aFullStaircaseDropsTheLeastOwnArea(int capacity) {
        create(2, capacity, Kernels.scalar());
        List<List<Double>> expected = new ArrayList<>();
        for (int offered = 0; offered < 1000; offered++) {
            List<Double> point = nearPlane(2, 0.05);
            admit(expected, point);
            expected.sort(Comparator.comparing(member -> member.get(0)));
            if (expected.size() > capacity) {
                List<Double> areas = IntStream.range(1, capacity)
                        .mapToObj(at -> ownArea(expected, at))
                        .toList();
                expected.remove(1 + areas.indexOf(Collections.min(areas)));
            }
            assertThat(offer(point)).isEqualTo(expected.contains(point));
            assertThat(members()).isEqualTo(expected);
        }
    }

    @Test
    void aFullSpreadDropsOneOfTheClosestPairAndKeepsTheExtremes() {
        create(3, 15, Kernels.scalar());
        // These fix every range at 1, and dominate nothing that follows.
        List<List<Double>> extremes = List.of(List.of(0.0, 1.0, 1.0), List.of(1.0, 0.0, 1.0), List.of(1.0, 1.0, 0.0));
        extremes.forEach(this::offer);
        for (int offered = 0; offered < 500; offered++) {
            List<List<Double>> all = members();
            List<Double> point =
                    nearPlane(3, 0.05).stream().map(value -> 0.1 + value / 2).toList();
            admit(all, point);
            List<Double> rooms = all.stream().map(member -> room(all, member)).toList();
            assertThat(offer(point)).isEqualTo(members().contains(point) && all.contains(point));
            assertThat(members())
                    .hasSize(Math.min(15, all.size()))
                    .isSubsetOf(all)
                    .containsAll(extremes);
            for (List<Double> member : all) {
                assertThat(members().contains(member) || room(all, member) == Collections.min(rooms))
                        .isTrue();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void itCopesWithAnySizeOfNumberAndOfItself(int objectives) {
        double[] sizes = {Double.MIN_VALUE * 100, 1e-200, 1, 1e200, Double.MAX_VALUE};
        for (int round = 0; round < 20; round++) {
            create(objectives, 1 + round % 4, Kernels.scalar());
            double size = sizes[round % sizes.length];
            for (int offered = 0; offered < 100; offered++) {
                offer(nearPlane(objectives, 0).stream()
                        .map(value -> (2 * value - 1) * size)
                        .toList());
                List<List<Double>> distinct = new ArrayList<>();
                members().forEach(member -> admit(distinct, member));
                assertThat(distinct).hasSize(archive.size()).hasSizeBetween(1, archive.capacity());
            }
        }
    }

    @Test
    void itRefusesInfeasibleAndNonFinitePoints() {
        create(2, 5, Kernels.scalar());
        assertThat(offer(List.of(Double.NaN, 0.0))).isFalse();
        assertThat(offer(List.of(0.0, Double.NEGATIVE_INFINITY))).isFalse();
        points.setResult(0, new double[2], 0, 0.5);
        assertThat(archive.offer(0)).isFalse();
        assertThat(offer(List.of(0.0, 1.0))).isTrue();
        assertThat(offer(List.of(-0.0, 1.0))).isFalse();
    }

    private void create(int objectives, int capacity, Kernels kernels) {
        points = new Points(capacity + 2, new Box(new double[1], new double[1]), objectives);
        archive = Archive.of(points, 1, capacity, kernels.pareto());
    }

    private boolean offer(List<Double> point) {
        points.setResult(0, point.stream().mapToDouble(value -> value).toArray(), 0, 0);
        return archive.offer(0);
    }

    private List<List<Double>> members() {
        List<List<Double>> members = new ArrayList<>();
        for (int member = 0; member < archive.size(); member++) {
            double[] f = new double[points.objectives()];
            points.readObjectives(archive.row(member), f, 0);
            members.add(Arrays.stream(f).boxed().toList());
        }
        return members;
    }

    private List<Double> nearPlane(int objectives, double thickness) {
        double[] f = random.doubles(objectives).toArray();
        double scale = (1 + thickness * random.nextDouble()) / Arrays.stream(f).sum();
        return Arrays.stream(f).mapToObj(value -> value * scale).toList();
    }

    private static boolean admit(List<List<Double>> front, List<Double> point) {
        if (front.stream().anyMatch(member -> covers(member, point))) {
            return false;
        }
        front.removeIf(member -> covers(point, member));
        return front.add(point);
    }

    private static boolean covers(List<Double> one, List<Double> other) {
        return IntStream.range(0, one.size()).allMatch(k -> one.get(k) <= other.get(k));
    }

    private static double ownArea(List<List<Double>> front, int at) {
        return (front.get(at + 1).get(0) - front.get(at).get(0))
                * (front.get(at - 1).get(1) - front.get(at).get(1));
    }

    private static double room(List<List<Double>> front, List<Double> member) {
        return front.stream()
                .filter(other -> !other.equals(member))
                .mapToDouble(other -> IntStream.range(0, 3)
                        .mapToDouble(k -> Math.pow(other.get(k) - member.get(k), 2))
                        .sum())
                .min()
                .orElseThrow();
    }
}
