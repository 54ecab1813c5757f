package org.cqmohho.internal.pareto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.cqmohho.internal.simd.Box;
import org.cqmohho.internal.simd.Kernels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

    /** With room, the screen may refuse only what is covered. When full, only what a lone offer would be refused. */
    @ParameterizedTest
    @CsvSource({"300, 300", "4, 1", "12, 1"})
    void aScreenedBatchEndsAsOffersOneByOne(int capacity, int batch) {
        Points rows = new Points(batch + 2 * (capacity + 1), new Box(new double[1], new double[1]), 2);
        Archive screened = Archive.of(rows, batch, capacity, Kernels.scalar());
        Archive plain = Archive.of(rows, batch + capacity + 1, capacity, Kernels.scalar());
        int[] admitted = new int[batch];
        for (int offered = 0; offered < 3000; offered += batch) {
            for (int row = 0; row < batch; row++) {
                double[] f = nearPlane(2, 0.05).stream()
                        .mapToDouble(value -> Math.floor(value * 250))
                        .toArray();
                rows.setResult(row, f, 0, random.nextInt(9) == 0 ? random.nextBoolean() ? 1 : Double.NaN : 0);
            }
            screened.offerAll(batch, admitted);
            for (int row = 0; row < batch; row++) {
                assertThat(admitted[row]).isEqualTo(plain.offer(row) ? 1 : 0);
            }
        }
        assertThat(screened.size()).isEqualTo(plain.size()).isGreaterThan(3);
    }

    /** Fine steps give ties, and a coarse first objective differences that floats cannot tell. */
    @ParameterizedTest
    @CsvSource({"3, 0", "4, 1e-12", "9, 0"})
    void soDoesAnArchiveOfManyLeaves(int objectives, double hair) {
        create(objectives, 700, Kernels.scalar());
        List<List<Double>> expected = new ArrayList<>();
        for (int offered = 0; offered < 700; offered++) {
            List<Double> point = nearPlane(objectives, 0.03).stream()
                    .map(value -> hair == 0 ? value : Math.floor(value * 30) + hair * random.nextInt(9))
                    .toList();
            assertThat(offer(point)).isEqualTo(admit(expected, point));
        }
        assertThat(new HashSet<>(members())).hasSizeGreaterThan(200).isEqualTo(new HashSet<>(expected));
        assertThat(archive.size()).isEqualTo(expected.size());
    }

    @ParameterizedTest
    @ValueSource(ints = {15, 150})
    void aFullSpreadDropsOneOfTheClosestPairAndKeepsTheExtremes(int capacity) {
        create(3, capacity, Kernels.scalar());
        // These fix every range at 1, and dominate nothing that follows.
        List<List<Double>> extremes = List.of(List.of(0.0, 1.0, 1.0), List.of(1.0, 0.0, 1.0), List.of(1.0, 1.0, 0.0));
        extremes.forEach(this::offer);
        int thinned = 0;
        for (int offered = 0; offered < 300; offered++) {
            List<List<Double>> all = members();
            List<Double> point =
                    nearPlane(3, 0.02).stream().map(value -> 0.1 + value / 2).toList();
            admit(all, point);
            boolean admitted = offer(point);
            Set<List<Double>> kept = new HashSet<>(members());
            assertThat(admitted).isEqualTo(kept.contains(point));
            assertThat(kept.containsAll(extremes)).isTrue();
            assertThat(archive.size()).isEqualTo(Math.min(capacity, all.size()));
            List<List<Double>> dropped =
                    all.stream().filter(member -> !kept.contains(member)).toList();
            assertThat(dropped).hasSize(all.size() - archive.size());
            if (!dropped.isEmpty() && thinned++ % (capacity / 15) == 0) {
                double least = all.stream()
                        .mapToDouble(member -> room(all, member))
                        .min()
                        .orElseThrow();
                assertThat(room(all, dropped.get(0))).isCloseTo(least, withinPercentage(0.1));
            }
        }
        assertThat(thinned).isGreaterThan(50);
    }

    @Test
    void aFullSpreadShedsFarPointsThatNothingDominates() {
        create(6, 40, Kernels.scalar());
        for (int offered = 0; offered < 3000; offered++) {
            List<Double> point = new ArrayList<>(nearPlane(6, 0));
            if (offered % 3 == 0) {
                // Beside a corner: either far out and a hair better in the other objectives, or on the front.
                boolean far = offered < 2000 && offered % 2 == 0;
                point.replaceAll(value -> far ? 1e-5 * value + 1e-9 : 1e-3 * value + 1e-4);
                point.set(random.nextInt(6), far ? 20 + 80 * random.nextDouble() : 1);
            }
            offer(point);
        }
        // Only the best in an objective may stay.
        List<Double> least = IntStream.range(0, 6).mapToObj(archive::least).toList();
        assertThat(members())
                .filteredOn(member -> Collections.max(member) > 2)
                .allMatch(member ->
                        IntStream.range(0, 6).anyMatch(k -> member.get(k).equals(least.get(k))));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 5})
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
                for (int k = 0; k < objectives; k++) {
                    int objective = k;
                    List<Double> values = distinct.stream()
                            .map(member -> member.get(objective))
                            .toList();
                    assertThat(archive.least(k)).isEqualTo(Collections.min(values));
                    assertThat(archive.greatest(k)).isEqualTo(Collections.max(values));
                }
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
        archive = Archive.of(points, 1, capacity, kernels);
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
        for (int k = 0; k < one.size(); k++) {
            if (one.get(k) > other.get(k)) {
                return false;
            }
        }
        return true;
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
