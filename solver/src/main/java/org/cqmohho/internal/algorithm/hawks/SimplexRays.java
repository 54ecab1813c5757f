package org.cqmohho.internal.algorithm.hawks;

import org.cqmohho.internal.simd.Twins;
import java.util.Arrays;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.search.Search;
import org.cqmohho.internal.simd.Box;
import org.cqmohho.internal.simd.ObjectiveColumns;
import org.cqmohho.internal.simd.ParetoKernels;

/** The directions for three or more objectives: the axes, and then a low-discrepancy sequence on the simplex. */
final class SimplexRays extends ReferenceRays {
    private static final int ROOT_STEPS = 64;

    /** More hawks than this share rays, in layers, since finding neighbours and the closest ray is quadratic. */
    private static final int MOST_RAYS = 1024;

    private final int objectives;
    private final int count;
    private final RandomStream random;
    private final Twins<ParetoKernels> kernels;
    private final ObjectiveColumns rays;
    private final double[] weights;
    private final int[] nearest;
    private final double[] scaled;
    private final double[] shares;
    private final double[] ones;
    private final double[] distances;
    private double sum;

    SimplexRays(Search search) {
        super(search);
        objectives = points.objectives();
        count = Math.min(hawks, MOST_RAYS);
        random = search.random();
        kernels = search.paretoKernels();
        rays = new ObjectiveColumns(count, objectives);
        weights = new double[count * objectives];
        nearest = new int[count * neighbours()];
        scaled = new double[objectives];
        shares = new double[objectives];
        ones = new double[objectives];
        distances = new double[Box.padded(count)];
        Arrays.fill(ones, 1);
        spreadRays();
        for (int ray = 0; ray < count; ray++) {
            findNeighbours(ray);
        }
    }

    @Override
    void lookAt(int row) {
        sum = 0;
        for (int objective = 0; objective < objectives; objective++) {
            scaled[objective] = (points.objective(row, objective) - origin[objective]) * scales[objective];
            sum += scaled[objective];
        }
    }

    @Override
    int closestHawk() {
        double inverse = 1 / sum;
        for (int objective = 0; objective < objectives; objective++) {
            shares[objective] = scaled[objective] * inverse;
        }
        int ray = kernels.get().nearest(rays, ones, shares, 0, distances);
        return hawks == count ? ray : ray + MOST_RAYS * random.nextInt((hawks - 1 - ray) / MOST_RAYS + 1);
    }

    @Override
    double shortfall(int hawk) {
        int first = hawk % MOST_RAYS * objectives;
        double worst = 0;
        for (int objective = 0; objective < objectives; objective++) {
            worst = greater(worst, (scaled[objective] + AUGMENTATION * sum) * weights[first + objective]);
        }
        return worst;
    }

    @Override
    int neighbour(int hawk, int index) {
        int ray = nearest[hawk % MOST_RAYS * neighbours() + index];
        int inSameLayer = hawk - hawk % MOST_RAYS + ray;
        return inSameLayer < hawks ? inSameLayer : ray;
    }

    /** The gaps between sorted points of Roberts' sequence, which steps by the powers of a generalised golden ratio. */
    private void spreadRays() {
        double ratio = 2;
        for (int step = 0; step < ROOT_STEPS; step++) {
            ratio = StrictMath.pow(1 + ratio, 1.0 / objectives);
        }
        double[] cuts = new double[objectives + 1];
        for (int ray = 0; ray < count; ray++) {
            double stride = 1;
            for (int cut = 1; cut < objectives; cut++) {
                stride /= ratio;
                cuts[cut] = ray < objectives ? (cut > ray ? 1 : 0) : (0.5 + ray * stride) % 1;
            }
            cuts[objectives] = 1;
            Arrays.sort(cuts);
            for (int objective = 0; objective < objectives; objective++) {
                shares[objective] = cuts[objective + 1] - cuts[objective];
                weights[ray * objectives + objective] = weightFor(shares[objective]);
            }
            rays.add(shares, 0);
        }
    }

    /** In plain loops, since a solver is often built before the vector kernels are compiled. */
    private void findNeighbours(int ray) {
        int first = ray * neighbours();
        int found = 0;
        for (int other = 0; other < count; other++) {
            distances[other] = squaredDistance(ray, other);
            int place = found;
            for (; place > 0 && distances[nearest[first + place - 1]] > distances[other]; place--) {
                if (place < neighbours()) {
                    nearest[first + place] = nearest[first + place - 1];
                }
            }
            if (place < neighbours()) {
                nearest[first + place] = other;
                found = Math.min(found + 1, neighbours());
            }
        }
    }

    private double squaredDistance(int ray, int other) {
        double total = 0;
        for (int objective = 0; objective < objectives; objective++) {
            double gap = rays.get(ray, objective) - rays.get(other, objective);
            total += gap * gap;
        }
        return total;
    }
}
