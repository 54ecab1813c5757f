package org.cqmohho.internal.search;

import org.cqmohho.internal.pareto.Archive;
import org.cqmohho.internal.pareto.Points;

/**
 * The paper's second stopping rule (step 7): the archive has hardly changed for several iterations in a row.
 *
 * <p>It has changed if its size has, or if the least, mean or greatest value of an objective has moved by more than
 * the threshold, as a share of that objective's range. An empty archive never stagnates.
 */
public final class Stagnation {
    public static final int NEVER = Integer.MAX_VALUE;

    private static final int MARKS = 3;

    private final int patience;
    private final double threshold;
    private final double[] lastChange;
    private final double[] now;
    private int sizeAtLastChange;
    private int quietIterations;

    public Stagnation(int objectives, int patience, double threshold) {
        this.patience = patience;
        this.threshold = threshold;
        lastChange = new double[MARKS * objectives];
        now = new double[MARKS * objectives];
    }

    void reset() {
        sizeAtLastChange = 0;
        quietIterations = 0;
    }

    /** Looks at the archive after an iteration, and returns whether to stop. */
    boolean hasSetIn(Archive archive, Points points) {
        if (patience == NEVER || archive.size() == 0) {
            return false;
        }
        for (int objective = 0; objective < points.objectives(); objective++) {
            measure(archive, points, objective);
        }
        if (archive.size() == sizeAtLastChange && !hasMoved()) {
            return ++quietIterations >= patience;
        }
        System.arraycopy(now, 0, lastChange, 0, now.length);
        sizeAtLastChange = archive.size();
        quietIterations = 0;
        return false;
    }

    private void measure(Archive archive, Points points, int objective) {
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        double mean = 0;
        for (int member = 0; member < archive.size(); member++) {
            double value = points.objective(archive.row(member), objective);
            least = Math.min(least, value);
            greatest = Math.max(greatest, value);
            mean += value / archive.size();
        }
        now[MARKS * objective] = least;
        now[MARKS * objective + 1] = mean;
        now[MARKS * objective + 2] = greatest;
    }

    private boolean hasMoved() {
        for (int mark = 0; mark < now.length; mark++) {
            int least = mark - mark % MARKS;
            if (Math.abs(now[mark] - lastChange[mark]) > threshold * (now[least + 2] - now[least])) {
                return true;
            }
        }
        return false;
    }
}
