package org.cqmohho.tune;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.cqmohho.Variable;

/**
 * One place of a point: how the user's <i>value</i> becomes the search's <i>code</i>. The two are equal, except that a
 * variable with a step is searched as an integer that counts the steps.
 *
 * @param searched the variable of the codes
 * @param step 0 if it has none
 */
record Axis(Variable variable, Variable searched, double step) {
    private static final long MOST_STEPS = 1_000_000_000_000L;

    static Axis plain(Variable variable) {
        return new Axis(variable, variable, 0);
    }

    static Axis stepped(Variable variable, double step) {
        String owner = "The step of '" + variable.name() + "' ";
        double range = variable.upper() - variable.lower();
        if (variable.type() == Variable.Type.CHOICE) {
            throw new IllegalArgumentException(owner + "means nothing, since only numbers have steps. Remove it");
        }
        if (!(step > 0 && Double.isFinite(step) && range / step <= MOST_STEPS / 2.0)) {
            throw new IllegalArgumentException(owner + "must be above 0, and leave at most 5e11 values, not " + step);
        }
        if (variable.type() == Variable.Type.INTEGER && step != Math.rint(step)) {
            throw new IllegalArgumentException(owner + "must be whole, as the variable is, not " + step);
        }
        long steps = BigDecimal.valueOf(variable.upper())
                .subtract(BigDecimal.valueOf(variable.lower()))
                .divide(BigDecimal.valueOf(step), 0, RoundingMode.FLOOR)
                .longValue();
        if (steps == 0 && range > 0) {
            throw new IllegalArgumentException(owner + "is wider than its range, and leaves one value. Lower it");
        }
        // On a log scale the count starts where it is in proportion to the value.
        long first =
                variable.isLogScale() ? Math.max(1, Math.min(MOST_STEPS / 2, (long) (variable.lower() / step))) : 0;
        Variable counted = Variable.integer(variable.name(), first, first + steps);
        return new Axis(variable, variable.isLogScale() ? counted.onLogScale() : counted, step);
    }

    boolean isWhole() {
        return searched.type() != Variable.Type.REAL;
    }

    /** The range of the codes. */
    double width() {
        return searched.upper() - searched.lower();
    }

    /** By how much the value grows with the code. */
    double slope() {
        return step == 0 ? 1 : step;
    }

    /** Steps are added as decimals, so that three of 0.1 give 0.3. */
    double value(double code) {
        return step == 0
                ? code
                : BigDecimal.valueOf(step)
                        .multiply(BigDecimal.valueOf((long) (code - searched.lower())))
                        .add(BigDecimal.valueOf(variable.lower()))
                        .doubleValue();
    }

    /** The code of any value. Between steps it is not whole. */
    double code(double value) {
        if (step == 0) {
            return value + 0.0;
        }
        double code = searched.lower() + (value - variable.lower()) / step;
        return Math.abs(code - Math.rint(code)) <= 1e-9 + 4 * Math.ulp(value) / step ? Math.rint(code) + 0.0 : code;
    }

    /** The allowed code that is nearest to any. */
    double nearest(double code) {
        return Math.max(searched.lower(), Math.min(searched.upper(), isWhole() ? Math.rint(code) : code)) + 0.0;
    }

    boolean holds(double value) {
        return code(value) == nearest(code(value));
    }

    /** The code in the middle of a number's scale, or of a choice's first option. */
    double middle() {
        if (searched.type() == Variable.Type.CHOICE) {
            return 0;
        }
        return nearest(
                searched.isLogScale()
                        ? Math.sqrt(searched.lower()) * Math.sqrt(searched.upper())
                        : searched.lower() + width() / 2);
    }

    @Override
    public String toString() {
        return variable + (step == 0 ? "" : " in steps of " + variable.format(step));
    }
}
