package org.cqmohho.internal.algorithm.hawks;

import org.cqmohho.internal.pareto.Archive;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.search.Search;

/**
 * Those who take part in one hawk's move: the point on which it is centered, and the mates whose differences shape it.
 * Mates are either the hawk's neighbours or the company, which is the archive and a sample of the hawks.
 */
final class MatingPool {
    private static final int MEMBERS_PER_SAMPLED_HAWK = 3;
    private static final int LEAST_SAMPLE = 16;

    private final Search search;
    private final int neighbours;
    private final int companyStart;

    /** The rows of each hawk's neighbours, and after them those of the company. */
    private final int[] rows;

    private int companySize;
    private int firstMate;
    private int mates;
    private Subpopulation subpopulation;
    private int hawk;
    private int center;
    private double energy;

    MatingPool(Search search, ReferenceRays directions, Subpopulation subpopulation) {
        this.search = search;
        this.subpopulation = subpopulation;
        neighbours = directions.neighbours();
        companyStart = search.population() * neighbours;
        int capacity = search.archive().capacity();
        rows = new int[companyStart + capacity + sampleFor(capacity)];
        for (int at = 0; at < companyStart; at++) {
            rows[at] = search.member(directions.neighbour(at / neighbours, at % neighbours));
        }
    }

    /** Call this whenever the archive may have changed. */
    void gatherCompany() {
        Archive archive = search.archive();
        for (int member = 0; member < archive.size(); member++) {
            rows[companyStart + member] = archive.row(member);
        }
        companySize = archive.size() + sampleFor(archive.size());
        for (int place = archive.size(); place < companySize; place++) {
            rows[companyStart + place] = search.member(search.random().nextInt(search.population()));
        }
    }

    void form(Subpopulation subpopulation, int hawk, double energy, int center, boolean amongNeighbours) {
        this.subpopulation = subpopulation;
        this.hawk = hawk;
        this.energy = energy;
        this.center = center;
        firstMate = amongNeighbours ? hawk * neighbours : companyStart;
        mates = amongNeighbours ? neighbours : companySize;
    }

    int center() {
        return center;
    }

    int mate() {
        return rows[firstMate + random().nextInt(mates)];
    }

    /** A mate, or if that is the given row, any hawk. */
    int mateBesides(int row) {
        int mate = mate();
        return mate != row ? mate : search.member(random().nextInt(search.population()));
    }

    int hawkRow() {
        return search.member(hawk);
    }

    double energy() {
        return energy;
    }

    Subpopulation subpopulation() {
        return subpopulation;
    }

    RandomStream random() {
        return subpopulation.random();
    }

    private static int sampleFor(int members) {
        return Math.max(LEAST_SAMPLE, members / MEMBERS_PER_SAMPLED_HAWK);
    }
}
