package org.cqmohho.bench.speed;

import java.util.Arrays;
import org.cqmohho.internal.pareto.Archive;
import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.problems.Catalog;
import org.cqmohho.internal.problems.TestProblem;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.search.Evaluation;
import org.cqmohho.internal.search.Signature;
import org.cqmohho.internal.search.Trials;
import org.cqmohho.internal.simd.BlockKernels;
import org.cqmohho.internal.simd.Box;
import org.cqmohho.internal.simd.Kernels;
import org.cqmohho.internal.simd.MoveKernels;
import org.cqmohho.internal.simd.Noise;
import org.cqmohho.internal.simd.PointBlocks;

/**
 * The hot loops at their usual sizes: each call handles {@value #POINTS} points of 30 variables, against an archive of
 * as many. Each returns something of its result, so that the work cannot be optimised away.
 */
final class HotLoops {
    static final int POINTS = 100;

    /** So many that a branch predictor cannot learn them. */
    private static final int CANDIDATES = 100 * POINTS;

    private final RandomStream random = new RandomStream();
    private final Points points;
    private final MoveKernels moves;
    private final Noise noise;
    private final Evaluation evaluation;
    private final Trials trials;
    private final Kernels kernels;
    private final PointBlocks front = new PointBlocks(1, 3);
    private final BlockKernels scans;
    private final float[][] rivals = new float[CANDIDATES][];
    private final Offers staircase;
    private final Offers spread;
    private final PricingPass pricing;
    private int nextRival;

    HotLoops(Kernels kernels) {
        TestProblem problem = Catalog.named("shifted-zdt1");
        Box box = new Box(problem.lower(), problem.upper());
        points = new Points(2 * POINTS, box, 2);
        for (int at = 0; at < 2 * POINTS * box.variables(); at++) {
            points.setVariable(at / box.variables(), at % box.variables(), random.nextDouble());
        }
        moves = kernels.moves(points.variables(), box).get();
        noise = new Noise(kernels, box.stride());
        evaluation = problem.evaluation(kernels, POINTS);
        trials = new Trials(points, Signature.plain(box, 2, 0), 2 * POINTS);
        this.kernels = kernels;
        scans = kernels.blocks().get();
        Arrays.setAll(rivals, any -> asFloats(nearFront(3)));
        for (int point = 0; point < POINTS; point++) {
            front.add(0, asFloats(nearFront(3)));
        }
        pricing = new PricingPass(kernels.isVector());
        staircase = new Offers(box, 2);
        spread = new Offers(box, 3);
    }

    /** The paper's observation of every variable, with its uniform numbers and logarithms. */
    double observation() {
        for (int trial = 0; trial < POINTS; trial++) {
            moves.observe(trial, POINTS + trial, anyHawk(), POINTS, 0.75, noise.uniform(), noise.laplace());
        }
        return points.variable(0, 0);
    }

    double levyFlight() {
        for (int trial = 0; trial < POINTS; trial++) {
            moves.dive(trial, POINTS + trial, 0.01, noise.uniform(), noise.levy());
        }
        return points.variable(0, 0);
    }

    /** The default algorithm's siege. */
    double siege() {
        for (int trial = 0; trial < POINTS; trial++) {
            moves.surround(trial, POINTS + trial, anyHawk(), anyHawk(), anyHawk(), 0.8, anyHawk(), anyHawk());
        }
        return points.variable(0, 0);
    }

    double evaluation() {
        evaluation.evaluate(trials, POINTS, 2 * POINTS);
        return points.objective(POINTS, 1);
    }

    /** One pass over all sites, which counts as a whole call. */
    double siteEvaluation() {
        return pricing.run();
    }

    /** Whether each point is comparable with one of a front in three objectives, or else which is the nearest. */
    double dominance() {
        int covered = 0;
        for (int point = 0; point < POINTS; point++) {
            covered += scans.scan(front, 0, rivals[nextRival++], BlockKernels.SOUGHT, BlockKernels.SOUGHT) >>> 31;
        }
        nextRival %= CANDIDATES;
        return covered;
    }

    double archiveOfTwo() {
        return staircase.offerNext();
    }

    double archiveOfThree() {
        return spread.offerNext();
    }

    private int anyHawk() {
        return POINTS + random.nextInt(POINTS);
    }

    /** A point within 1% of a plane, as the trials of a search that has nearly converged are. */
    private double[] nearFront(int objectives) {
        double[] f = new double[objectives];
        Arrays.setAll(f, any -> -Math.log(1 - random.nextDouble()));
        double scale = (1 + 0.01 * random.nextDouble()) / Arrays.stream(f).sum();
        return Arrays.stream(f).map(value -> value * scale).toArray();
    }

    private static float[] asFloats(double[] point) {
        return new float[] {(float) point[0], (float) point[1], (float) point[2]};
    }

    /** An archive and the points that it is offered, again and again from empty. */
    private final class Offers {
        private final Archive archive;
        private int next;

        Offers(Box box, int objectives) {
            Points rows = new Points(CANDIDATES + POINTS + 1, box, objectives);
            for (int row = 0; row < CANDIDATES; row++) {
                rows.setResult(row, nearFront(objectives), 0, 0);
            }
            archive = Archive.of(rows, CANDIDATES, POINTS, kernels);
        }

        int offerNext() {
            if (next == CANDIDATES) {
                archive.clear();
                next = 0;
            }
            int admitted = 0;
            for (int offer = 0; offer < POINTS; offer++) {
                admitted += archive.offer(next++) ? 1 : 0;
            }
            return admitted;
        }
    }
}
