package org.cqmohho.internal.algorithm.baselines;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import org.cqmohho.internal.pareto.Archive;
import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.random.RandomStream;

/** MOGWO's choice of leaders: a roulette over a grid on the archive, which favours the cells with few members. */
final class LeaderGrid {
    private static final int DIVISIONS = 10;
    private static final double INFLATION = 0.1;

    /** A cell is chosen in proportion to its count to the power of minus this. */
    private static final int PRESSURE = 4;

    private final Archive archive;
    private final Points points;
    private final Long2IntOpenHashMap counts;
    private final long[] cells;
    private final double[] cumulative;

    LeaderGrid(Archive archive, Points points) {
        this.archive = archive;
        this.points = points;
        counts = new Long2IntOpenHashMap(archive.capacity() + 1);
        cells = new long[archive.capacity()];
        cumulative = new double[archive.capacity()];
    }

    void rebuild() {
        counts.clear();
        for (int member = 0; member < archive.size(); member++) {
            cells[member] = cellOf(archive.row(member));
            counts.addTo(cells[member], 1);
        }
        double total = 0;
        for (int member = 0; member < archive.size(); member++) {
            double count = counts.get(cells[member]);
            double weight = 1 / count;
            for (int power = 0; power < PRESSURE; power++) {
                weight /= count;
            }
            total += weight;
            cumulative[member] = total;
        }
    }

    /** Fills {@code leaders} with rows, distinct while the archive has enough; with {@code fallback} if it is empty. */
    void draw(int[] leaders, int fallback, RandomStream random) {
        int size = archive.size();
        if (size == 0) {
            Arrays.fill(leaders, fallback);
            return;
        }
        for (int index = 0; index < leaders.length; index++) {
            int found = Arrays.binarySearch(cumulative, 0, size, random.nextDouble() * cumulative[size - 1]);
            int member = found < 0 ? -found - 1 : found;
            while (index < size && isAmong(archive.row(member), leaders, index)) {
                member = random.nextInt(size);
            }
            leaders[index] = archive.row(member);
        }
    }

    private long cellOf(int row) {
        long cell = 0;
        for (int objective = 0; objective < points.objectives(); objective++) {
            double least = archive.least(objective);
            double share = (points.objective(row, objective) - least) / (archive.greatest(objective) - least);
            cell = cell * (DIVISIONS + 1) + (int) (DIVISIONS * (share + INFLATION) / (1 + 2 * INFLATION));
        }
        return cell;
    }

    private static boolean isAmong(int row, int[] rows, int count) {
        for (int index = 0; index < count; index++) {
            if (rows[index] == row) {
                return true;
            }
        }
        return false;
    }
}
