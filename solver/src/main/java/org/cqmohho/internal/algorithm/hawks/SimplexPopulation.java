package org.cqmohho.internal.algorithm.hawks;

import static org.cqmohho.internal.algorithm.hawks.ReferenceRays.AUGMENTATION;
import static org.cqmohho.internal.simd.BlockKernels.SLOT_BITS;
import static org.cqmohho.internal.simd.PointBlocks.SLOTS;

import java.util.Arrays;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.search.Search;
import org.cqmohho.internal.simd.BlockKernels;
import org.cqmohho.internal.simd.PointBlocks;
import org.cqmohho.internal.simd.Twins;

/**
 * The population for three or more objectives. One scan measures a trial along all rays, and finds the closest among
 * the hawks that it improves. That hawk takes it if it is near enough in direction, and so on for a few more.
 * If none does, the trial's maker may.
 */
final class SimplexPopulation extends RayPopulation {
    private static final int MOST_TAKERS = 5;
    private static final int BLOCKS_PER_LAYER = ReferenceRays.MOST_RAYS / SLOTS;
    private static final int UNBOUNDED = Float.floatToRawIntBits(Float.POSITIVE_INFINITY);

    /** Keeps a point at the origin positive as a float. */
    private static final double NEARLY_ZERO = 1e-30;

    private final int objectives;
    private final RandomStream random;
    private final Twins<BlockKernels> kernels;
    private final PointBlocks weights;
    private final double[] exactWeights;
    private final int blocks;

    /** Each hawk's shortfall, as float bits. */
    private final int[] shortfalls;

    /** A neighbour's usual shortfall for a point whose scaled objectives sum to 1. */
    private final double reach;

    private final float[] point;
    private final double[] scaled;
    private final int[] admissions;
    private final int[] hopeful;
    private double sum;
    private int foundHawk;

    SimplexPopulation(Search search, ReferenceRays rays, int firstRow) {
        super(search, rays, firstRow);
        objectives = points.objectives();
        random = search.random();
        kernels = search.kernels().blocks();
        blocks = (hawks + SLOTS - 1) / SLOTS;
        weights = new PointBlocks(blocks, objectives);
        shortfalls = new int[blocks * SLOTS];
        point = weights.newPoint();
        scaled = new double[objectives];
        admissions = search.admissions();
        hopeful = new int[hawks + 1];
        exactWeights = new double[hawks * objectives];
        Arrays.setAll(exactWeights, at -> rays.weight(at / objectives, at % objectives));
        for (int hawk = 0; hawk < hawks; hawk++) {
            for (int objective = 0; objective < objectives; objective++) {
                point[objective] = (float) rays.weight(hawk, objective);
            }
            weights.add(hawk / SLOTS, point);
        }
        reach = usualReach();
    }

    @Override
    void lookAt(int row) {
        double total = 0;
        for (int objective = 0; objective < objectives; objective++) {
            // Only a point that is not tolerated can lie before the origin.
            double value = Math.abs(points.objective(row, objective) - origin[objective]) * scales[objective];
            scaled[objective] = value;
            total += value;
        }
        if (!(total <= PointBlocks.LIMIT)) {
            Arrays.fill(scaled, PointBlocks.LIMIT);
            total = (double) objectives * PointBlocks.LIMIT;
        }
        for (int objective = 0; objective < objectives; objective++) {
            point[objective] = (float) (scaled[objective] + AUGMENTATION * total + NEARLY_ZERO);
        }
        sum = total;
    }

    @Override
    int closestHawk() {
        scan(BlockKernels.IGNORED);
        return foundHawk;
    }

    @Override
    void assign(int hawk, boolean tolerated) {
        shortfalls[hawk] = tolerated ? shortfall(hawk) : UNBOUNDED;
    }

    @Override
    void improveAll(Offers offers) {
        for (int at = 0; at < offers.count; at++) {
            int trial = offers.trials[at];
            lookAt(trial);
            offers.gains[trial] = capped(improve(trial, offers.makers[trial]));
        }
    }

    /** This saves a scan of all rays, and loses nothing as long as the archive has a place for each hawk. */
    @Override
    void settleRefused(Offers offers) {
        int admitted = 0;
        int refused = 0;
        for (int at = 0; at < offers.count; at++) {
            int trial = offers.trials[at];
            offers.trials[admitted] = trial;
            admitted += admissions[trial];
            hopeful[refused] = trial;
            refused += mayImprove(offers.makers[trial], trial) & ~admissions[trial];
        }
        offers.count = admitted;
        for (int at = 0; at < refused; at++) {
            int trial = hopeful[at];
            lookAt(trial);
            offers.gains[trial] = capped(offerTo(offers.makers[trial], trial));
        }
    }

    /** 1 if a trial's shortfall along a hawk's ray is about below the hawk's, and else 0. It does not jump on which. */
    private int mayImprove(int hawk, int trial) {
        double total = 0;
        for (int objective = 0; objective < objectives; objective++) {
            total += (points.objective(trial, objective) - origin[objective]) * scales[objective];
        }
        double bar = Float.intBitsToFloat(shortfalls[hawk]);
        long below = -1;
        for (int objective = 0; objective < objectives; objective++) {
            double value = (points.objective(trial, objective) - origin[objective]) * scales[objective];
            below &= Double.doubleToLongBits(
                    (value + AUGMENTATION * total) * exactWeights[hawk * objectives + objective] - bar);
        }
        return (int) (below >>> 63);
    }

    private double improve(int trial, int maker) {
        double gain = 0;
        for (int takers = 0; takers < MOST_TAKERS; takers++) {
            int key = scan(BlockKernels.SOUGHT);
            if (key >= 0) {
                return gain;
            }
            if (Float.intBitsToFloat(key & BlockKernels.DISTANCE_BITS) > reach * (sum + objectives * NEARLY_ZERO)) {
                break;
            }
            gain += offerTo(foundHawk, trial);
        }
        return gain == 0 || shortfalls[maker] == UNBOUNDED ? gain + offerTo(maker, trial) : gain;
    }

    /** Returns the least key among the hawks of one layer, and leaves its hawk in {@link #foundHawk}. */
    private int scan(int improved) {
        int first = blocks <= BLOCKS_PER_LAYER ? 0 : random.nextInt(hawks) / rays.count() * BLOCKS_PER_LAYER;
        int least = kernels.get().closestRay(weights, first, point, shortfalls, improved);
        int found = first;
        for (int block = first + 1; block < Math.min(blocks, first + BLOCKS_PER_LAYER); block++) {
            int key = kernels.get().closestRay(weights, block, point, shortfalls, improved);
            found = key < least ? block : found;
            least = Math.min(least, key);
        }
        foundHawk = Math.min(hawks - 1, found * SLOTS + (least & SLOT_BITS));
        return least;
    }

    @Override
    double offerTo(int hawk, int trial) {
        int shortfall = shortfall(hawk);
        int before = shortfalls[hawk];
        if (shortfall >= before) {
            return 0;
        }
        shortfalls[hawk] = shortfall;
        return replace(hawk, trial, Float.intBitsToFloat(before), Float.intBitsToFloat(shortfall));
    }

    private int shortfall(int hawk) {
        return weights.greatestProduct(hawk / SLOTS, hawk & SLOT_BITS, point);
    }

    /** The median over the rays of the shortfall of a ray's own point along its farthest neighbour. */
    private double usualReach() {
        double[] reaches = new double[rays.count()];
        for (int ray = 0; ray < reaches.length; ray++) {
            for (int objective = 0; objective < objectives; objective++) {
                point[objective] = (float) (rays.share(ray, objective) + AUGMENTATION);
            }
            reaches[ray] = Float.intBitsToFloat(shortfall(rays.neighbour(ray, rays.neighbours() - 1)));
        }
        Arrays.sort(reaches);
        return reaches[reaches.length / 2];
    }
}
