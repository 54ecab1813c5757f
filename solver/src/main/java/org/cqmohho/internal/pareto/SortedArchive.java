package org.cqmohho.internal.pareto;

import java.util.Arrays;
import org.cqmohho.internal.simd.BlockKernels;
import org.cqmohho.internal.simd.Box;
import org.cqmohho.internal.simd.ParetoKernels;
import org.cqmohho.internal.simd.PointBlocks;
import org.cqmohho.internal.simd.Twins;

/**
 * The archive for two objectives: a staircase, with the first objective rising and the second falling. One search
 * settles dominance, and only a newcomer's two neighbours change their room.
 *
 * <p>A member's room is the area that it alone dominates, which needs no scale and favours the better of two close
 * points.
 */
final class SortedArchive extends Archive {
    private static final int NEWCOMER = -1;
    private static final int LEAST_TO_SCREEN = 4;
    private static final int ENDLESS = BlockKernels.DISTANCE_BITS;

    private final Twins<ParetoKernels> kernels;
    private final double[] first;
    private final double[] second;
    private final int[] rooms;
    private final StairScreen screen;
    private final int[] hopeful = new int[StairScreen.PIECE];

    /** No room is below this. Finding the least takes a scan, which most newcomers to a settled front are spared. */
    private int floor;

    SortedArchive(Points points, int firstRow, int capacity, Twins<ParetoKernels> kernels) {
        super(points, firstRow, capacity);
        this.kernels = kernels;
        first = new double[Box.padded(capacity + 1)];
        second = new double[capacity + 1];
        rooms = new int[(capacity + PointBlocks.SLOTS) & -PointBlocks.SLOTS];
        screen = new StairScreen(points, first, second);
        clear();
    }

    @Override
    public void clear() {
        size = 0;
        floor = ENDLESS;
        Arrays.fill(first, Double.POSITIVE_INFINITY);
        Arrays.fill(rooms, ENDLESS);
    }

    @Override
    public int room(int member) {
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
    public void offerAll(int count, int[] admitted) {

        Arrays.fill(admitted, 0, count, 0);
        for (int from = 0; from < count; from += StairScreen.PIECE) {
            int piece = Math.min(StairScreen.PIECE, count - from);
            int kept = size < LEAST_TO_SCREEN
                    ? keepAll(from, piece)
                    : screen.keep(from, piece, size, size < capacity ? -1 : floor, hopeful);
            for (int at = 0; at < kept; at++) {
                admitted[hopeful[at]] = offer(hopeful[at]) ? 1 : 0;
            }
        }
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

    private int keepAll(int from, int count) {
        for (int at = 0; at < count; at++) {
            hopeful[at] = from + at;
        }
        return count;
    }

    /** Adds a point that dominates no member, unless the archive is full and it would be the most crowded. */
    private boolean squeezeIn(int row, int place, double x, double y) {
        int dropped = size < capacity ? size : displacedBy(place, x, y);
        if (dropped == NEWCOMER) {
            return false;
        }
        // Only the members between the two move, and mostly there are none.
        int free = rows[dropped];
        int at = dropped < place ? place - 1 : place;
        size = Math.max(size, dropped + 1);
        if (at != dropped) {
            shift(Math.min(at, dropped + 1), Math.min(at + 1, dropped), Math.abs(at - dropped));
            rows[at] = free;
        }
        set(at, x, y);
        if (at != dropped) {
            measureAround(dropped);
        }
        points.copy(row, free);
        return true;
    }

    /** The member that would be the most crowded with this point put in at {@code place}, or {@link #NEWCOMER}. */
    private int displacedBy(int place, double x, double y) {
        if (size == 1) {
            return place == 0 ? 0 : NEWCOMER;
        }
        boolean hasLeft = place > 0;
        boolean hasRight = place < size;
        int own = hasLeft && hasRight ? roomOf((first[place] - x) * (second[place - 1] - y)) : ENDLESS;
        int left = place > 1 ? roomOf((x - first[place - 1]) * (second[place - 2] - second[place - 1])) : ENDLESS;
        int right = place < size - 1 ? roomOf((first[place + 1] - first[place]) * (y - second[place])) : ENDLESS;
        int least = Math.min(own, Math.min(left, right));
        if (floor < least) {
            int mostCrowded = kernels.get().leastAt(rooms, size);
            floor = rooms[mostCrowded];
            if (floor < least) {
                return mostCrowded;
            }
        }
        return own == least ? NEWCOMER : left == least ? place - 1 : place;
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
        rooms[size] = ENDLESS;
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
        int room = member == 0 || member == size - 1 ? ENDLESS : ownArea(member);
        floor = Math.min(floor, room);
        rooms[member] = room;
    }

    private int ownArea(int member) {
        return roomOf((first[member + 1] - first[member]) * (second[member - 1] - second[member]));
    }

    /** The leading bits of an area, good to four digits, and below {@link #ENDLESS} even where it has overflowed. */
    static int roomOf(double area) {
        return (int) (Double.doubleToRawLongBits(area) >>> Integer.SIZE) & BlockKernels.DISTANCE_BITS;
    }
}
