package org.cqmohho.tune;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cqmohho.Problem;
import org.cqmohho.internal.search.Signature;
import org.cqmohho.internal.space.Space;

/** What a measurement's values mean: the objectives' senses and targets, and which constraints are equalities. */
final class Outputs {
    private final Problem problem;

    // NaN for an inequality, and for an objective without a target.
    private final double[] tolerances;
    private final double[] targets;

    Outputs(Problem problem, double[] tolerances, double[] targets) {
        this.problem = problem;
        this.tolerances = tolerances;
        this.targets = targets;
    }

    /** The factor that turns an objective into one to minimise. */
    double sign(int objective) {
        return problem.isMaximized(objective) ? -1 : 1;
    }

    /** The tolerances of the equalities alone. */
    double[] equalities() {
        return Arrays.stream(tolerances).filter(Double::isFinite).toArray();
    }

    /** The constraints as a search takes them: the inequalities, and then both sides of each equality. */
    double[] inequalities(double[] g) {
        return DoubleStream.concat(
                        IntStream.range(0, g.length)
                                .filter(at -> !isEquality(at))
                                .mapToDouble(at -> g[at]),
                        IntStream.range(0, g.length)
                                .filter(this::isEquality)
                                .boxed()
                                .flatMapToDouble(
                                        at -> DoubleStream.of(g[at] - tolerances[at], -g[at] - tolerances[at])))
                .toArray();
    }

    Signature signature(Space space) {
        boolean[] maximized = new boolean[targets.length];
        IntStream.range(0, maximized.length).forEach(objective -> maximized[objective] = sign(objective) < 0);
        return new Signature(space, maximized, tolerances.length + equalities().length);
    }

    double excess(int constraint, double value) {
        return Math.max(0, isEquality(constraint) ? Math.abs(value) - tolerances[constraint] : value);
    }

    double violation(double[] g) {
        return IntStream.range(0, g.length).mapToDouble(at -> excess(at, g[at])).sum();
    }

    boolean isFeasible(Measurement measurement) {
        return !measurement.hasFailed() && violation(measurement.g()) == 0;
    }

    boolean hasTargets() {
        return Arrays.stream(targets).anyMatch(Double::isFinite);
    }

    /** The targets of the objectives as they are minimised; infinite where there is none. */
    double[] signedTargets() {
        return IntStream.range(0, targets.length)
                .mapToDouble(at -> Double.isNaN(targets[at]) ? Double.POSITIVE_INFINITY : sign(at) * targets[at])
                .toArray();
    }

    boolean meetsTargets(double[] f) {
        double[] signed = signedTargets();
        return hasTargets() && IntStream.range(0, f.length).allMatch(at -> sign(at) * f[at] <= signed[at]);
    }

    private boolean isEquality(int constraint) {
        return !Double.isNaN(tolerances[constraint]);
    }
}
