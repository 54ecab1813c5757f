package org.cqmohho.internal.problems;

import java.util.Arrays;
import java.util.List;

/**
 * Another problem in the units of real life: its box lies thousands from the origin, on both sides, and its widths run
 * from 1/16 to 256. A search that depends on neither origin nor scale does just as well on it.
 */
final class Far extends Formula {
    private static final double[] WIDTHS = {1, 16, 0.0625, 256, 4};

    private final Formula inner;
    private final double[] from;
    private final double[] scale;
    private final double[] to;

    private Far(Formula inner) {
        super("far-" + inner.name(), inner.objectives(), corner(inner, 0), corner(inner, 1));
        this.inner = inner;
        from = corner(inner, 0);
        to = inner.lower();
        scale = inner.upper();
        Arrays.setAll(scale, i -> (scale[i] - to[i]) / WIDTHS[i % WIDTHS.length]);
    }

    static List<Far> all() {
        return List.of(new Far(new Dtlz(2)), new Far(new Uf(2)), new Far(new Rotated(Rotated.Kind.ZDT1)));
    }

    private static double[] corner(Formula inner, int side) {
        double[] corner = inner.lower();
        Arrays.setAll(corner, i -> (i % 2 == 0 ? 1000.0 : -1000.0) * (1 + i % 7) + side * WIDTHS[i % WIDTHS.length]);
        return corner;
    }

    @Override
    public Far withVariables(int variables) {
        return new Far((Formula) inner.withVariables(variables));
    }

    @Override
    void compute(double[] x, double[] f, double[] g, Scratch scratch) {
        for (int i = 0; i < x.length; i++) {
            scratch.moved[i] = to[i] + (x[i] - from[i]) * scale[i];
        }
        inner.compute(scratch.moved, f, g, scratch);
    }

    @Override
    public double[][] referenceFront() {
        return inner.referenceFront();
    }
}
