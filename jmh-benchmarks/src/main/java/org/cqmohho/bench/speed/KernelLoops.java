package org.cqmohho.bench.speed;

import static org.cqmohho.internal.simd.BlockKernels.SOUGHT;
import static org.cqmohho.internal.simd.PointBlocks.SLOTS;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.simd.BlockBounds;
import org.cqmohho.internal.simd.BlockKernels;
import org.cqmohho.internal.simd.Box;
import org.cqmohho.internal.simd.Draws;
import org.cqmohho.internal.simd.Fold;
import org.cqmohho.internal.simd.Grid;
import org.cqmohho.internal.simd.Kernels;
import org.cqmohho.internal.simd.MoveKernels;
import org.cqmohho.internal.simd.NoiseKernels;
import org.cqmohho.internal.simd.ParetoKernels;
import org.cqmohho.internal.simd.PointBlocks;
import org.cqmohho.internal.simd.RoundingKernels;
import org.cqmohho.internal.simd.WellKernels;

/**
 * The busiest kernels, each on its own, so that one which takes twice the time doubles a figure. In {@link HotLoops} it
 * would be diluted by the others.
 */
final class KernelLoops {
    private static final int CALLS = 100;
    private static final int VARIABLES = 64;
    private static final int OBJECTIVES = 8;
    private static final int WELL_VARIABLES = 32;
    private static final int WELL_ROWS = 8;

    private final Map<String, DoubleSupplier> loops = new LinkedHashMap<>();
    private final RandomStream random = new RandomStream();
    private int sink;

    private KernelLoops() {}

    static Map<String, DoubleSupplier> of(Kernels kernels) {
        KernelLoops all = new KernelLoops();
        all.addMoves(kernels);
        all.addNoise(kernels.noise(VARIABLES).get());
        all.addScans(kernels.blocks().get());
        all.addStaircase(kernels.pareto().get());
        all.addWell(kernels);
        return all.loops;
    }

    private void addMoves(Kernels kernels) {
        double[] x = new double[(CALLS + 6) * VARIABLES];
        Arrays.setAll(x, any -> random.nextDouble());
        double[] upper = new double[VARIABLES];
        Arrays.fill(upper, 1);
        MoveKernels moves =
                kernels.moves(x, new Box(new double[VARIABLES], upper)).get();
        Draws shares = fixedDraws();
        Draws steps = fixedDraws();
        add("mix", row -> moves.mix(0, row, row + 1, random));
        add("scatter", row -> moves.scatter(0, row, row + 1, 0.1, random));
        add("sidestep", row -> moves.sidestep(0, row, 0.1, row + 1, row + 2, random));
        boolean[] whole = new boolean[VARIABLES];
        Arrays.fill(whole, true);
        Grid grid = new Grid(new Box(new double[VARIABLES], upper), whole);
        RoundingKernels rounding = kernels.rounding().get();
        double[] rounded = x.clone();
        add("round", row -> sink += (int) rounding.round(rounded, row * VARIABLES, grid));
        add("surround", row -> moves.surround(0, row, row + 1, row + 2, row + 3, 0.8, row + 4, row + 5));
        add("observe", row -> moves.observe(0, row, row + 1, row + 2, 0.1, shares, steps));
        add("dive", row -> moves.dive(0, row, 0.01, shares, steps));
    }

    private void addNoise(NoiseKernels noise) {
        double[] uniform = new double[VARIABLES];
        double[] sines = new double[VARIABLES];
        double[] values = new double[VARIABLES];
        Arrays.setAll(uniform, any -> random.nextDouble());
        Arrays.setAll(sines, any -> random.nextDouble());
        add("uniform", key -> noise.uniform(key, values));
        add("laplace", any -> noise.toLaplace(copy(uniform, values)));
        add("levy", any -> noise.toLevy(copy(uniform, values), sines));
    }

    private void addScans(BlockKernels scans) {
        PointBlocks blocks = new PointBlocks(1, OBJECTIVES);
        BlockBounds bounds = new BlockBounds(CALLS, OBJECTIVES);
        float[][] points = new float[CALLS + 1][];
        Arrays.setAll(points, any -> randomPoint());
        for (int point = 0; point < CALLS; point++) {
            blocks.add(0, randomPoint());
            bounds.reset(point, randomPoint());
        }
        int[] bars = new int[SLOTS];
        add("scan", point -> sink += scans.scan(blocks, 0, points[point], SOUGHT, SOUGHT));
        add("nearest", point -> sink += scans.nearest(blocks, 0, points[point], -1));
        add("closest-ray", point -> sink += scans.closestRay(blocks, 0, points[point], bars, SOUGHT));
        add("bounds", point -> scans.measure(bounds, CALLS, points[point]));
    }

    private void addStaircase(ParetoKernels pareto) {
        double[] rising = new double[SLOTS];
        Arrays.setAll(rising, place -> place < CALLS ? place : Double.POSITIVE_INFINITY);
        int[] rooms = new int[SLOTS];
        Arrays.setAll(rooms, place -> SLOTS * (place < CALLS ? random.nextInt(CALLS) : CALLS));
        add("count-below", value -> sink += pareto.countBelow(rising, CALLS, value));
        add("least", any -> sink += pareto.leastAt(rooms, CALLS));
    }

    private void addWell(Kernels kernels) {
        double[] upper = new double[WELL_VARIABLES];
        Arrays.fill(upper, 1);
        WellKernels well = kernels.well(new Fold(new Box(new double[WELL_VARIABLES], upper)))
                .get();
        double[] draws = new double[WELL_VARIABLES * WELL_VARIABLES];
        Arrays.setAll(draws, any -> random.nextDouble());
        double[] axes = draws.clone();
        double[] out = draws.clone();
        double[] sums = new double[WELL_VARIABLES];
        // Below 1, so that reshaping again and again stays finite.
        double[] factors = Arrays.copyOf(draws, WELL_VARIABLES);
        add("well-stretch", any -> well.stretch(draws, WELL_ROWS, factors, out));
        add("well-transform", any -> well.transform(draws, WELL_ROWS, axes, out));
        add("well-reshape", any -> well.reshape(axes, factors, draws, draws, factors, WELL_ROWS));
        add("well-sum", any -> well.sum(draws, factors, WELL_ROWS, sums));
        add("well-squares", any -> well.sumSquares(draws, factors, WELL_ROWS, sums));
        add("well-place", any -> well.place(factors, 0.01, draws, 0, 2 * WELL_ROWS, out));
    }

    private void add(String name, IntConsumer call) {
        loops.put(name, () -> {
            for (int number = 1; number <= CALLS; number++) {
                call.accept(number);
            }
            return sink;
        });
    }

    private Draws fixedDraws() {
        Draws draws = new Draws(VARIABLES, unchanged -> {});
        Arrays.setAll(draws.values, any -> random.nextDouble());
        return draws;
    }

    private float[] randomPoint() {
        float[] point = new float[OBJECTIVES];
        for (int k = 0; k < OBJECTIVES; k++) {
            point[k] = (float) (1 + random.nextDouble());
        }
        return point;
    }

    private static double[] copy(double[] from, double[] to) {
        System.arraycopy(from, 0, to, 0, to.length);
        return to;
    }
}
