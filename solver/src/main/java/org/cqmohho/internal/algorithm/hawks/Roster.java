package org.cqmohho.internal.algorithm.hawks;

/**
 * The order of one subpopulation's hunts in an iteration. The hawks come in a scattered order, the scouts' turns first,
 * and hold evenly spaced, rising tickets for the {@link MoveSelector}. Each hawk has the chances that a draw would give
 * it, but a tactic's hunts follow each other, which spares the processor most of its mispredicted jumps.
 */
final class Roster {
    private static final double GOLDEN_SECTION = 0.382;

    private final Subpopulation subpopulation;
    private final int size;
    private final int stride;
    private int place;
    private int turn;
    private int scoutTurns;
    private double offset;
    private double ticket;
    private double spacing;

    Roster(Subpopulation subpopulation) {
        this.subpopulation = subpopulation;
        size = subpopulation.size();
        int coprime = Math.max(1, (int) (GOLDEN_SECTION * size));
        while (!areCoprime(coprime, size)) {
            coprime++;
        }
        stride = coprime;
    }

    void begin(double shareOfScouts) {
        place = subpopulation.random().nextInt(size);
        offset = subpopulation.random().nextDouble();
        scoutTurns = (int) (shareOfScouts * size + subpopulation.random().nextDouble());
        turn = -1;
    }

    /** Moves on to the next turn, and returns its hawk. */
    int next() {
        turn++;
        ticket += spacing;
        if (isFirstTicket()) {
            spacing = 1.0 / (isScouting() ? scoutTurns : size - scoutTurns);
            ticket = offset * spacing;
        }
        place += stride - size;
        place += size & (place >> 31);
        return subpopulation.first() + place;
    }

    boolean isFirstTicket() {
        return turn == 0 || turn == scoutTurns;
    }

    boolean isScouting() {
        return turn < scoutTurns;
    }

    /** From 0 to 1. */
    double ticket() {
        return ticket;
    }

    private static boolean areCoprime(int one, int other) {
        return other == 0 ? one == 1 : areCoprime(other, one % other);
    }
}
