package org.cqmohho.bench.peers;

import static org.cqmohho.bench.peers.TrueFronts.band;
import static org.cqmohho.bench.peers.TrueFronts.behindBarriers;
import static org.cqmohho.bench.peers.TrueFronts.distortedSphere;
import static org.cqmohho.bench.peers.TrueFronts.plane;
import static org.cqmohho.bench.peers.TrueFronts.sphere;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.cqmohho.Problem;
import org.uma.jmetal.problem.multiobjective.lircmop.LIRCMOP1;
import org.uma.jmetal.problem.multiobjective.lircmop.LIRCMOP12;
import org.uma.jmetal.problem.multiobjective.lircmop.LIRCMOP3;
import org.uma.jmetal.problem.multiobjective.lircmop.LIRCMOP4;
import org.uma.jmetal.problem.multiobjective.lircmop.LIRCMOP5;
import org.uma.jmetal.problem.multiobjective.lircmop.LIRCMOP9;

/** A problem of the peers' that is hard in one known way. A name's suffix is its number of objectives. */
record HardProblem(String name, String kind, Problem problem, Supplier<double[][]> front) {
    private static final String BARRIER = "infeasible barrier";
    private static final String BAND = "thin feasible band";
    private static final String RESISTANT = "far points that nothing dominates";
    private static final String LOCAL = "local fronts";
    private static final String WIDE = "300 variables";

    /** The problems that the default search was developed on. */
    static List<HardProblem> tunedOn() {
        return List.of(
                barrier(new LIRCMOP9(), HardProblem::concave),
                thinBand(new LIRCMOP1(), HardProblem::concave, x -> true),
                moea("DTLZ1_8", RESISTANT, () -> plane(8, 0.5)),
                moea("MaF3_5", RESISTANT, () -> distortedSphere(5, (k, value) -> Math.pow(value, k == 4 ? 2 : 4))),
                moea("DTLZ3_3", LOCAL, () -> sphere(3)),
                wfg("WFG9_2", 2),
                moea("LSMOP1_3", WIDE, () -> plane(3, 1)));
    }

    /** Two more of each kind, chosen beforehand. Never tune on them: they show how far the tuning carries. */
    static List<HardProblem> heldOut() {
        return List.of(
                barrier(new LIRCMOP12(), HardProblem::concave),
                moea("C1_DTLZ3_3", BARRIER, () -> sphere(3)),
                thinBand(new LIRCMOP3(), HardProblem::concave, HardProblem::isInStripe),
                thinBand(new LIRCMOP4(), HardProblem::convex, HardProblem::isInStripe),
                moea("DTLZ3_6", RESISTANT, () -> sphere(6)),
                moea("MaF4_5", RESISTANT, () -> distortedSphere(5, (k, value) -> (2 << k) * (1 - value))),
                wfg("WFG5_3", 3),
                wfg("WFG9_3", 3),
                moea("LSMOP2_3", WIDE, () -> plane(3, 1)),
                moea("LSMOP5_3", WIDE, () -> sphere(3)));
    }

    private static HardProblem barrier(LIRCMOP5 theirs, DoubleUnaryOperator curve) {
        return new HardProblem(theirs.name(), BARRIER, JmetalProblems.of(theirs), () -> behindBarriers(theirs, curve));
    }

    private static HardProblem thinBand(LIRCMOP1 theirs, DoubleUnaryOperator curve, DoublePredicate allowed) {
        return new HardProblem(theirs.name(), BAND, JmetalProblems.of(theirs), () -> band(curve, allowed));
    }

    private static HardProblem wfg(String name, int objectives) {
        return moea(name, LOCAL, () -> distortedSphere(objectives, (k, value) -> 2 * (k + 1) * value));
    }

    private static HardProblem moea(String name, String kind, Supplier<double[][]> front) {
        return new HardProblem(name, kind, MoeaProblems.named(name), front);
    }

    private static double concave(double x) {
        return 1 - x * x;
    }

    private static double convex(double x) {
        return 1 - Math.sqrt(x);
    }

    private static boolean isInStripe(double x) {
        return Math.sin(20 * Math.PI * x) >= 0.5;
    }
}
