package org.cqmohho.internal.siting.master;

import java.util.Arrays;
import org.cqmohho.internal.siting.model.Coverage;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scalarization;

/**
 * Holds the parts of each {@link Coverage} to lines below its rows' losses. The lines are exact where the centers are
 * wholly open or closed. Allocates only when constructed.
 */
final class CoverageCuts {
    private final FlatModel model;
    private final MasterProblem master;
    private final double[] row;
    private long work;

    CoverageCuts(FlatModel model, MasterProblem master) {
        this.model = model;
        this.master = master;
        row = new double[master.variables.count()];
    }

    /** Adds the cuts that the master's optimum breaks, and returns whether there were any. */
    boolean separate(Scalarization scalarization) {
        boolean added = false;
        for (int measure = 0; measure < model.measures().count(); measure++) {
            Coverage coverage = model.coverage(measure);
            if (coverage != null && scalarization.minds(measure)) {
                added |= separate(coverage, measure);
                work += 6L * coverage.entries();
            }
        }
        return added;
    }

    /** A worst case has one part, which each scenario's rows must stay below. Otherwise the parts share the rows out. */
    private boolean separate(Coverage coverage, int measure) {
        Variables variables = master.variables;
        int parts = variables.parts(measure);
        boolean added = false;
        for (int from = 0, part = 0; from < coverage.rows(); part++) {
            int scenario = coverage.scenarioOf(from);
            int to = coverage.isWorst() ? from : (int) ((part + 1L) * coverage.rows() / parts);
            while (coverage.isWorst() && to < coverage.rows() && coverage.scenarioOf(to) == scenario) {
                to++;
            }
            Arrays.fill(row, 0);
            row[variables.firstPart(measure) + part % parts] = variables.partScale(measure)
                    * (coverage.isWorst() ? model.scenarios().probability(scenario) : 1);
            double floor = 0;
            for (; from < to; from++) {
                floor += addLine(coverage, from);
            }
            added |= master.cuts.offer(row, floor, master.point());
        }
        return added;
    }

    /** Adds the slopes of the highest line at the master's point, and returns its height with no center open. */
    private double addLine(Coverage coverage, int at) {
        double[] point = master.point();
        double count = 0;
        int likeliest = OpenSet.NONE;
        for (int entry = coverage.firstEntry(at); entry < coverage.firstEntry(at + 1); entry++) {
            int center = coverage.center(entry);
            count += coverage.units(center) * point[center];
            likeliest = likeliest == OpenSet.NONE || point[center] > point[likeliest] ? center : likeliest;
        }
        int whole = (int) Math.max(0, count);
        double slope = coverage.loss(whole) - coverage.loss(whole + 1);
        double height = coverage.loss(whole) + slope * whole;
        int spared = OpenSet.NONE;
        if (whole < 2 && coverage.loss().enough() == 2) {
            // Where one center alone is no help, a backup takes two halves, or one other than any given center.
            boolean alone = likeliest != OpenSet.NONE && 2 * point[likeliest] > count;
            spared = alone ? likeliest : OpenSet.NONE;
            height = coverage.loss(0);
            slope = alone ? height : height / 2;
        }
        for (int entry = coverage.firstEntry(at); entry < coverage.firstEntry(at + 1); entry++) {
            int center = coverage.center(entry);
            row[center] +=
                    center == spared ? 0 : coverage.weight(at) * Math.min(height, slope * coverage.units(center));
        }
        return coverage.weight(at) * height;
    }

    /** Returns the work since the last call. */
    long takeWork() {
        long done = work;
        work = 0;
        return done;
    }
}
