package org.cqmohho.internal.algorithm.hawks;

import org.cqmohho.internal.pareto.Archive;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.search.Search;

/**
 * Those who take part in one hawk's move: the point on which it is centered, and the mates whose differences shape it.
 * Mates are either the hawk's neighbours or the company, which is the archive and a sample of the hawks. The company of
 * a scout is the scouts.
 */
final class MatingPool {
    private static final int MEMBERS_PER_SAMPLED_HAWK = 3;
    private static final int LEAST_SAMPLE = 16;

    /** Of a greater archive, the company has this many members, evenly spaced from a random one on. */
    private static final int MOST_MEMBERS = 256;

    private final Search search;
    private final int hawks;
    private final int neighbours;
    private final int scoutsStart;
    private final int companyStart;

    /** Rows, less the first of the population: of each hawk's neighbours, of all hawks, and of the company. */
    private final int[] rows;

    private int companySize;
    private int firstRow;
    private int firstMate;
    private int mates;
    private Subpopulation subpopulation;
    private RandomStream random;
    private int hawk;
    private int center;
    private double energy;

    MatingPool(Search search, ReferenceRays rays, Subpopulation subpopulation) {
        this.search = search;
        this.subpopulation = subpopulation;
        random = subpopulation.random();
        hawks = search.population();
        neighbours = rays.neighbours();
        scoutsStart = hawks * neighbours;
        companyStart = scoutsStart + hawks;
        rows = new int[companyStart + MOST_MEMBERS + sampleFor(MOST_MEMBERS)];
        for (int at = 0; at < companyStart; at++) {
            rows[at] = at < scoutsStart ? rays.neighbour(at / neighbours, at % neighbours) : at - scoutsStart;
        }
    }

    /** Call this whenever the archive may have changed. */
    void gatherCompany() {
        Archive archive = search.archive();
        int members = Math.min(archive.size(), MOST_MEMBERS);
        int step = archive.size() <= MOST_MEMBERS ? 1 : archive.size() / MOST_MEMBERS;
        int first = archive.size() <= MOST_MEMBERS ? 0 : search.random().nextInt(archive.size() - (members - 1) * step);
        for (int member = 0; member < members; member++) {
            rows[companyStart + member] = archive.row(first + member * step) - search.member(0);
        }
        companySize = members + sampleFor(members);
        for (int place = members; place < companySize; place++) {
            rows[companyStart + place] = search.random().nextInt(hawks);
        }
    }

    /** Makes the company just these hawks, or the first of them if they are many. */
    void gatherCompany(int[] given, int count) {
        companySize = Math.min(count, MOST_MEMBERS);
        System.arraycopy(given, 0, rows, companyStart, companySize);
    }

    void form(Subpopulation subpopulation, int hawk, boolean scouting, double energy, boolean amongNeighbours) {
        this.subpopulation = subpopulation;
        this.hawk = hawk;
        this.energy = energy;
        random = subpopulation.random();
        firstRow = scouting ? search.scout(0) : search.member(0);
        center = firstRow + hawk;
        firstMate = amongNeighbours ? hawk * neighbours : scouting ? scoutsStart : companyStart;
        mates = amongNeighbours ? neighbours : scouting ? hawks : companySize;
    }

    /** Centers the move on another row than the hawk's. */
    void centerOn(int row) {
        center = row;
    }

    int center() {
        return center;
    }

    /** A mate, chosen by one of the four quarters of a random number. */
    int mate(long bits, int quarter) {
        return mateAt(pick(bits, quarter, mates));
    }

    /** Another mate than {@link #mate} gives for {@code quarter}, chosen by the next quarter. */
    int otherMate(long bits, int quarter) {
        int place = pick(bits, quarter, mates) + 1 + pick(bits, quarter + 1, mates - 1) - mates;
        return mateAt(place + (mates & (place >> 31)));
    }

    /** A mate, or if that is the given row, any hawk. */
    int mateBesides(int row) {
        long bits = random.nextLong();
        int mate = mate(bits, 0);
        return mate != row ? mate : firstRow + pick(bits, 1, hawks);
    }

    /** From 0 to 1, by one of the four quarters of a random number. */
    static double share(long bits, int quarter) {
        return (char) (bits >>> (quarter * Character.SIZE)) * 0x1p-16;
    }

    int hawk() {
        return hawk;
    }

    int hawkRow() {
        return firstRow + hawk;
    }

    double energy() {
        return energy;
    }

    Subpopulation subpopulation() {
        return subpopulation;
    }

    RandomStream random() {
        return random;
    }

    private int mateAt(int place) {
        return firstRow + rows[firstMate + place];
    }

    private static int pick(long bits, int quarter, int bound) {
        return (int) (((char) (bits >>> (quarter * Character.SIZE)) * (long) bound) >>> Character.SIZE);
    }

    private static int sampleFor(int members) {
        return Math.max(LEAST_SAMPLE, members / MEMBERS_PER_SAMPLED_HAWK);
    }
}
