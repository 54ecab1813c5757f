package org.cqmohho.internal.algorithm.mixed;

import java.util.Arrays;
import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.space.Space;

/**
 * What the models learn from: evaluations, called <i>readings</i>, and the <i>sites</i> at which a model sees them. An
 * exact reading has a site of its own. Noisy ones that are near each other share one, at their centre, so that all
 * count although a model's cost grows with the cube of its sites. Allocates only when constructed.
 */
final class TrainingSet {
    static final int MOST_SITES = 160;

    /** Sites lie closer together near the best point, down to this share of the mean squared distance from it. */
    private static final double FINEST = 0.1;

    private final Space space;
    private final Samples samples;
    private final Points points;
    private final Points sites;
    private final int[] siteRows = new int[MOST_SITES];
    private final double[] readingsAt = new double[MOST_SITES];

    /** By site: the reading that founded it. */
    private final int[] founders = new int[MOST_SITES];

    // By reading: its row, its site, its squared distance from that site's founder, and the coarseness around it.
    private final int[] rows;
    private final int[] siteOf;
    private final double[] gaps;
    private final double[] coarseness;

    private int readings;
    private int size;

    TrainingSet(Space space, Samples samples, int mostReadings) {
        this.space = space;
        this.samples = samples;
        points = samples.points();
        sites = new Points(MOST_SITES, space.box(), points.objectives());
        Arrays.setAll(siteRows, site -> site);
        rows = new int[mostReadings];
        siteOf = new int[mostReadings];
        gaps = new double[mostReadings];
        coarseness = new double[mostReadings];
    }

    /** Takes the best points, and then the latest. */
    void takeExact(Elite elite, RecentPoints recent) {
        int best = Math.min(elite.size(), MOST_SITES / 2);
        for (readings = 0; readings < best; readings++) {
            rows[readings] = elite.row(readings);
        }
        for (int age = 0; age < recent.size() && readings < MOST_SITES; age++) {
            int row = recent.row(age);
            if (!points.isHopeless(row) && !isAmongFirst(best, row)) {
                rows[readings++] = row;
            }
        }
        for (size = 0; size < readings; size++) {
            siteOf[size] = size;
            readingsAt[size] = 1;
            sites.writeVariables(size, points.variables(), points.start(rows[size]));
        }
    }

    /**
     * Takes all recent points, of which one must not have failed. Each new site is founded by the reading that is
     * farthest from any (Gonzalez, 1985), with finer detail around the row {@code focus} unless that is negative.
     */
    void takeNoisy(RecentPoints recent, int focus) {
        readings = 0;
        for (int age = 0; age < recent.size(); age++) {
            if (!points.isHopeless(recent.row(age))) {
                rows[readings++] = recent.row(age);
            }
        }
        double mean = Double.MIN_NORMAL;
        for (int reading = 0; reading < readings; reading++) {
            gaps[reading] = Double.POSITIVE_INFINITY;
            coarseness[reading] = focus < 0 ? 1 : distance(rows[reading], focus);
            mean += coarseness[reading] / readings;
        }
        size = 0;
        for (int founder = 0; founder >= 0 && size < MOST_SITES; size++) {
            founders[size] = founder;
            founder = gather(FINEST * mean);
        }
        placeSites();
    }

    int size() {
        return size;
    }

    int readings() {
        return readings;
    }

    int mostReadings() {
        return rows.length;
    }

    double output(int reading, int output) {
        return samples.output(rows[reading], output);
    }

    int siteOf(int reading) {
        return siteOf[reading];
    }

    /** The row of a reading. */
    int row(int reading) {
        return rows[reading];
    }

    /** Whether a noisy reading is of the same point as its site's founder, which is the latest of them. */
    boolean repeatsFounder(int reading) {
        return gaps[reading] == 0 && founders[siteOf[reading]] != reading;
    }

    double readingsAt(int site) {
        return readingsAt[site];
    }

    /** Fits a process whose targets are set. */
    void teach(GaussianProcess process, int steps) {
        System.arraycopy(readingsAt, 0, process.readings(), 0, size);
        process.fit(sites, siteRows, size, steps);
    }

    /** Gives the newest site the readings that are nearest to it, and returns the next founder, or -1. */
    private int gather(double finest) {
        int farthest = -1;
        double greatest = 0;
        for (int reading = 0; reading < readings; reading++) {
            double gap = gaps[reading] == 0 ? 0 : distance(rows[reading], founder(size));
            if (gap < gaps[reading]) {
                gaps[reading] = gap;
                siteOf[reading] = size;
            }
            double need = gaps[reading] / (coarseness[reading] + finest);
            if (need > greatest) {
                greatest = need;
                farthest = reading;
            }
        }
        return farthest;
    }

    private int founder(int site) {
        return rows[founders[site]];
    }

    private void placeSites() {
        for (int site = 0; site < size; site++) {
            readingsAt[site] = 0;
            sites.writeVariables(site, points.variables(), points.start(founder(site)));
        }
        for (int reading = 0; reading < readings; reading++) {
            int site = siteOf[reading];
            readingsAt[site]++;
            for (int variable = 0; variable < space.variables(); variable++) {
                double gap = points.variable(rows[reading], variable) - sites.variable(site, variable);
                if (gap != 0 && !space.isUnordered(variable)) {
                    sites.shiftVariable(site, variable, gap / readingsAt[site]);
                }
            }
        }
    }

    private double distance(int row, int other) {
        double sum = 0;
        for (int variable = 0; variable < space.variables(); variable++) {
            double gap = points.variable(row, variable) - points.variable(other, variable);
            if (gap != 0) {
                double share = space.isNumber(variable) ? gap / space.box().width(variable) : 1;
                sum += share * share;
            }
        }
        return sum;
    }

    private boolean isAmongFirst(int count, int row) {
        for (int reading = 0; reading < count; reading++) {
            if (samples.serial(rows[reading]) == samples.serial(row)) {
                return true;
            }
        }
        return false;
    }
}
