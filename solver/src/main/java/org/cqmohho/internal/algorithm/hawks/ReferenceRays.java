package org.cqmohho.internal.algorithm.hawks;

import java.util.Arrays;

/**
 * A trade-off for each hawk, as shares of the objectives that sum to 1. Hawks with nearby rays are neighbours, as in
 * MOEA/D (Zhang and Li, 2007). Immutable.
 */
final class ReferenceRays {
    /** The part that all objectives play in each, so that no hawk trades much of one for a trifle of another. */
    static final double AUGMENTATION = 0.01;

    /** With three or more objectives, further hawks share rays, in layers, since finding neighbours is quadratic. */
    static final int MOST_RAYS = 1024;

    private static final int HAWKS_PER_NEIGHBOUR = 10;
    private static final int LEAST_NEIGHBOURS = 5;
    private static final int MOST_NEIGHBOURS = 20;
    private static final int ROOT_STEPS = 64;

    private final int objectives;
    private final int count;
    private final int neighbours;
    private final double[] shares;
    private final int[] nearest;

    ReferenceRays(int hawks, int objectives) {
        this.objectives = objectives;
        count = objectives == 2 ? hawks : Math.min(hawks, MOST_RAYS);
        neighbours =
                Math.min(hawks, Math.max(LEAST_NEIGHBOURS, Math.min(MOST_NEIGHBOURS, hawks / HAWKS_PER_NEIGHBOUR)));
        shares = new double[count * objectives];
        nearest = new int[hawks * neighbours];
        if (objectives == 2) {
            spreadOnLine();
        } else {
            spreadOnSimplex();
            findNeighbours(hawks);
        }
    }

    int count() {
        return count;
    }

    int neighbours() {
        return neighbours;
    }

    /** One of a hawk's {@link #neighbours()}, which include itself. */
    int neighbour(int hawk, int index) {
        return nearest[hawk * neighbours + index];
    }

    double share(int hawk, int objective) {
        return shares[hawk % count * objectives + objective];
    }

    /** What the Tchebycheff measure along a hawk's ray multiplies an objective by. */
    double weight(int hawk, int objective) {
        return 1 / (share(hawk, objective) + AUGMENTATION);
    }

    private void spreadOnLine() {
        for (int ray = 0; ray < count; ray++) {
            shares[2 * ray] = ray / Math.max(1, count - 1.0);
            shares[2 * ray + 1] = 1 - shares[2 * ray];
            int first = Math.max(0, Math.min(count - neighbours, ray - neighbours / 2));
            for (int index = 0; index < neighbours; index++) {
                nearest[ray * neighbours + index] = first + index;
            }
        }
    }

    /**
     * The axes, and then the gaps between sorted points of Roberts' sequence, which steps by the powers of a generalised
     * golden ratio.
     */
    private void spreadOnSimplex() {
        double ratio = 2;
        for (int step = 0; step < ROOT_STEPS; step++) {
            ratio = StrictMath.pow(1 + ratio, 1.0 / objectives);
        }
        double[] cuts = new double[objectives + 1];
        for (int ray = 0; ray < count; ray++) {
            double stride = 1;
            for (int cut = 1; cut < objectives; cut++) {
                stride /= ratio;
                double turns = 0.5 + ray * stride;
                cuts[cut] = ray < objectives ? (cut > ray ? 1 : 0) : turns - Math.floor(turns);
            }
            cuts[objectives] = 1;
            Arrays.sort(cuts);
            for (int objective = 0; objective < objectives; objective++) {
                shares[ray * objectives + objective] = cuts[objective + 1] - cuts[objective];
            }
        }
    }

    private void findNeighbours(int hawks) {
        double[] distances = new double[count];
        for (int ray = 0; ray < count; ray++) {
            measureFrom(ray, distances);
            keepNearest(ray * neighbours, distances);
        }
        for (int at = count * neighbours; at < nearest.length; at++) {
            int ray = nearest[at % (count * neighbours)];
            int inSameLayer = at / neighbours / count * count + ray;
            nearest[at] = inSameLayer < hawks ? inSameLayer : ray;
        }
    }

    private void measureFrom(int ray, double[] distances) {
        Arrays.fill(distances, 0);
        for (int objective = 0; objective < objectives; objective++) {
            double own = shares[ray * objectives + objective];
            for (int other = 0; other < count; other++) {
                double gap = shares[other * objectives + objective] - own;
                distances[other] += gap * gap;
            }
        }
    }

    private void keepNearest(int first, double[] distances) {
        for (int other = 0; other < count; other++) {
            int place = Math.min(other, neighbours);
            for (; place > 0 && distances[nearest[first + place - 1]] > distances[other]; place--) {
                if (place < neighbours) {
                    nearest[first + place] = nearest[first + place - 1];
                }
            }
            if (place < neighbours) {
                nearest[first + place] = other;
            }
        }
    }
}
