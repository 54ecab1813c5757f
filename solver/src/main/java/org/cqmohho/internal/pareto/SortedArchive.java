package org.cqmohho.internal.pareto;

import org.cqmohho.internal.simd.Twins;
import java.util.Arrays;
import org.cqmohho.internal.simd.Box;
import org.cqmohho.internal.simd.ParetoKernels;

/**
 * The archive for two objectives: a staircase, with the first objective rising and the second falling. One search
 * settles dominance, and only a newcomer's two neighbours change their room.
 *
 * <p>A member's room is the area that it alone dominates, which needs no scale and favours the better of two close
 * points.
 */
final class SortedArchive extends Archive {
    private static final int UNKNOWN = -1;

    private final double[] first;
    private final double[] second;
    private final double[] rooms;

    /** The member with the least room. Finding it takes a scan, so it is kept up to date where that is easy. */
    private int mostCrowded;

    SortedArchive(Points points, int firstRow, int capacity, Twins<ParetoKernels> kernels) {
        super(points, firstRow, capacity, kernels);
        first = new double[Box.padded(capacity + 1)];
        second = new double[capacity + 1];
        rooms = new double[Box.padded(capacity + 1)];
        clear();
    }

    @Override
    public void clear() {
        size = 0;
        mostCrowded = UNKNOWN;
        Arrays.fill(first, Double.POSITIVE_INFINITY);
        Arrays.fill(rooms, Double.POSITIVE_INFINITY);
    }

    @Override
    public double room(int member) {
        return rooms[member];
    }

    @Override
    public double least(int objective) {
        return objective == 0 ? first[0] : second[size - 1];
    }

    @Override
    public double greatest(int objective) {
        return objective == 0 ? first[size - 1] : second[0];
    }

    @Override
    public boolean offer(int row) {
        if (!points.isFeasible(row)) {
            return false;
        }
        double x = points.f[2 * row];
        double y = points.f[2 * row + 1];
        int place = kernels.get().countBelow(first, size, x);
        if ((place > 0 && second[place - 1] <= y) || (place < size && first[place] == x && second[place] <= y)) {
            return false;
        }
        int end = place;
        while (end < size && second[end] >= y) {
            end++;
        }
        if (end == place) {
            return squeezeIn(row, place, x, y);
        }
        while (--end > place) {
            remove(end);
        }
        set(place, x, y);
        points.copy(row, rows[place]);
        return true;
    }

    /** Adds a point that dominates no member, unless the archive is full and it would be the most crowded. */
    private boolean squeezeIn(int row, int place, double x, double y) {
        if (size == capacity && place > 0 && place < size && wouldBeMostCrowded(place, x, y)) {
            return false;
        }
        int free = rows[size];
        shift(place, place + 1, size - place);
        size++;
        mostCrowded += mostCrowded >= place ? 1 : 0;
        rows[place] = free;
        set(place, x, y);
        if (size > capacity) {
            int dropped = size == 2 ? 1 : mostCrowded();
            remove(dropped);
            measureAround(dropped);
            if (dropped == place) {
                return false;
            }
        }
        points.copy(row, free);
        return true;
    }

    /** Spares most newcomers to a settled front the shifting of arrays. */
    private boolean wouldBeMostCrowded(int place, double x, double y) {
        double room = (first[place] - x) * (second[place - 1] - y);
        return room < rooms[mostCrowded()]
                && (place == 1 || room < (x - first[place - 1]) * (second[place - 2] - second[place - 1]))
                && (place == size - 1 || room < (first[place + 1] - first[place]) * (y - second[place]));
    }

    private int mostCrowded() {
        if (mostCrowded == UNKNOWN) {
            mostCrowded = kernels.get().leastAt(rooms, size);
        }
        return mostCrowded;
    }

    private void set(int member, double x, double y) {
        first[member] = x;
        second[member] = y;
        measureAround(member);
    }

    private void remove(int member) {
        int freed = rows[member];
        size--;
        shift(member + 1, member, size - member);
        rows[size] = freed;
        first[size] = Double.POSITIVE_INFINITY;
        rooms[size] = Double.POSITIVE_INFINITY;
        mostCrowded = mostCrowded == member ? UNKNOWN : mostCrowded - (mostCrowded > member ? 1 : 0);
    }

    private void shift(int from, int to, int count) {
        System.arraycopy(first, from, first, to, count);
        System.arraycopy(second, from, second, to, count);
        System.arraycopy(rooms, from, rooms, to, count);
        System.arraycopy(rows, from, rows, to, count);
    }

    private void measureAround(int middle) {
        measure(middle - 1);
        measure(middle);
        measure(middle + 1);
    }

    private void measure(int member) {
        if (member < 0 || member >= size) {
            return;
        }
        double room = member == 0 || member == size - 1 ? Double.POSITIVE_INFINITY : ownArea(member);
        if (member == mostCrowded && room > rooms[member]) {
            mostCrowded = UNKNOWN;
        } else if (mostCrowded != UNKNOWN && room < rooms[mostCrowded]) {
            mostCrowded = member;
        }
        rooms[member] = room;
    }

    /** Finite even where the product overflows, so that the two ends always have more room. */
    private double ownArea(int member) {
        double area = (first[member + 1] - first[member]) * (second[member - 1] - second[member]);
        return area < Double.MAX_VALUE ? area : Double.MAX_VALUE;
    }
}
