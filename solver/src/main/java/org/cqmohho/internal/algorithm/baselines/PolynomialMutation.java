package org.cqmohho.internal.algorithm.baselines;

import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.search.Search;
import org.cqmohho.internal.simd.Box;
import org.cqmohho.internal.simd.Draws;
import org.cqmohho.internal.simd.Polynomials;

/** Mutates each variable with probability 1 / variables. It draws the gaps between mutations, not a number for each. */
final class PolynomialMutation {
    private final Points points;
    private final Box box;
    private final Draws laplace;
    private final double exponent;
    private final double meanGap;

    PolynomialMutation(Search search, double index) {
        points = search.points();
        box = search.box();
        laplace = search.noise().laplace();
        exponent = 1 / (index + 1);
        meanGap = -1 / StrictMath.log1p(-1.0 / box.variables());
    }

    /** Mutates the first {@code rows} rows. */
    void mutate(int rows) {
        int variable = gap();
        for (int row = 0; row < rows; row++, variable -= box.variables()) {
            for (; variable < box.variables(); variable += 1 + gap()) {
                double draw = laplace.next();
                double share = Math.copySign(1 - Polynomials.exp(-Math.abs(draw) * exponent), draw);
                points.shiftVariable(row, variable, share * box.width(variable));
            }
        }
    }

    private int gap() {
        return (int) Math.min(1 << 30, (long) (Math.abs(laplace.next()) * meanGap));
    }
}
