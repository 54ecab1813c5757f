package org.cqmohho.internal.simd;

/**
 * Maps all numbers into a variable's bounds, so that a search need not know of them. A little way outside each bound
 * stands a mirror, and a number between the two gives the bound itself.
 *
 * <p>Clamping alone would leave an endless plain on which nothing leads back. A mirror on the bound would never hit it,
 * and a smooth map would bend narrow valleys. Not thread-safe.
 */
public final class Fold {
    final Box box;
    final double[] lowerMirror;
    final double[] upperMirror;

    public Fold(Box box) {
        this.box = box;
        lowerMirror = box.lower.clone();
        upperMirror = box.upper.clone();
    }

    /** Puts a variable's mirrors this far outside its bounds. */
    public void setClearance(int variable, double clearance) {
        lowerMirror[variable] = box.lower[variable] - clearance;
        upperMirror[variable] = box.upper[variable] + clearance;
    }

    /** The image of a number that lies behind a mirror; any other as it is. */
    public double reflect(int variable, double number) {
        double raised = number >= lowerMirror[variable] ? number : lowerMirror[variable];
        double mirror = raised > upperMirror[variable] ? upperMirror[variable] : raised;
        return mirror - (number - mirror);
    }

    /** The value within the bounds that a number stands for. */
    double apply(int variable, double number) {
        boolean inside = number >= box.lower[variable] && number <= box.upper[variable];
        return (inside ? number : box.clamp(variable, reflect(variable, number))) + 0.0;
    }
}
