package org.cqmohho.internal.siting.sets;

import static org.cqmohho.internal.siting.model.OpenSet.NONE;

import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.bound.Relaxation;
import org.cqmohho.internal.siting.model.Blocks;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Subproblem;

/**
 * Local search among open sets where no capacity binds, so that the set settles the plan. A move opens a center, closes
 * one, or swaps a center for the open one that suits it best. It keeps the best set that it has met. Allocates only when
 * constructed.
 */
public final class Interchange {
    /** A center that the relaxation has opened this often belongs to the core, on which most tries are spent. */
    private static final double LIKELY = 0.005;

    private static final double IN_CORE = 0.8;

    private static final double PENALTY_RISE = 1.3;

    private final Subproblem subproblem;
    private final FlatModel model;
    private final RandomStream random;
    private final NearestTwo links;
    private final IndexedSet core;
    private final IndexedSet pending;
    private final OpenSet best;
    private final Swaps swaps;
    private double bestValue;
    private double tie;
    private boolean descending;

    public Interchange(Subproblem subproblem, NearestTwo links) {
        this.subproblem = subproblem;
        this.links = links;
        model = subproblem.model();
        random = subproblem.random();
        core = new IndexedSet(model.centers());
        pending = new IndexedSet(model.centers());
        best = new OpenSet(model);
        swaps = Swaps.of(subproblem, links);
    }

    /** Starts from a set, which is then the best one met. */
    public void begin(OpenSet start) {
        swaps.load(start);
        tie = 1e-11 * swaps.value() + 1e-30;
        descending = false;
        pending.clear();
        bestValue = Double.POSITIVE_INFINITY;
        best.copy(start);
        settle();
        subproblem.spend(8L * model.centers());
    }

    /** The best set met since the start that reaches every demand, or else the start. */
    public OpenSet best() {
        return best;
    }

    /** Takes only the sets from the current one on as candidates for the best, if any of them will do. */
    public void forgetBest() {
        bestValue = Double.POSITIVE_INFINITY;
        settle();
    }

    public OpenSet current() {
        return links.set();
    }

    /** What an open center is worth on average: the scale of temperatures. */
    public double meanLoss() {
        double sum = 0;
        for (int index = 0; index < links.closable().size(); index++) {
            sum += swaps.worth(links.closable().get(index));
        }
        return sum / Math.max(1, links.closable().size());
    }

    /** Takes the centers that a relaxation finds likely, and all of the open places, as the core. */
    public void focusOn(Relaxation guide) {
        core.clear();
        for (int index = 0; index < model.freeCenters(); index++) {
            int center = model.freeCenter(index);
            if (guide.likelyOpen(center) > LIKELY
                    || links.set().has(center)
                    || links.set().rival(center) != NONE) {
                core.add(center);
            }
        }
    }

    /** Tries about as many centers as the core has, by the Metropolis rule. */
    public void sweep(double temperature) {
        for (int tries = 0; tries < core.size() && !subproblem.isHalted(); tries++) {
            int center = random.nextDouble() < IN_CORE
                    ? core.get(random.nextInt(core.size()))
                    : model.freeCenter(random.nextInt(model.freeCenters()));
            tryCenter(bestOption(center), temperature * subproblem.thermalNoise());
        }
        if (model.groups() > 0) {
            tryTransfer(temperature * subproblem.thermalNoise());
        }
        raisePenalties();
        swaps.adaptPenalties(false);
        subproblem.spend(50);
    }

    /** Marks every center for the next {@link #descend}. */
    public void doubtAll() {
        for (int index = 0; index < model.freeCenters(); index++) {
            pending.add(model.freeCenter(index));
        }
    }

    /** Opens a closed center whatever that costs, and marks those around the change for the next {@link #descend}. */
    public void force(int center) {
        descending = true;
        tryCenter(center, Double.POSITIVE_INFINITY);
    }

    /** Makes improving moves at the marked centers, and at those around each move, for at most this much work. */
    public void descend(long work) {
        descending = true;
        long end = subproblem.work() + work;
        while (pending.size() > 0 && subproblem.work() < end && !subproblem.isHalted()) {
            int center = pending.get(random.nextInt(pending.size()));
            pending.remove(center);
            tryCenter(center, -tie);
            if (pending.size() == 0 && links.unreached().size() > 0) {
                raisePenalties();
                markAround(
                        links.unreached().get(random.nextInt(links.unreached().size())));
            }
            if (pending.size() == 0 && swaps.adaptPenalties(true)) {
                doubtAll();
            }
        }
        descending = false;
    }

    private void tryCenter(int center, double allowance) {
        subproblem.spend(15);
        if (!links.set().has(center)) {
            if (swaps.ofOpening(center) < allowance) {
                move(center, swaps.closing);
            }
        } else if (links.set().count() > subproblem.scalarization().minOpen() && swaps.ofClosing(center) < allowance) {
            move(NONE, center);
        }
    }

    /** Of a closed place, the option that is best to open. To the relaxation a third of three vehicles is as good as one. */
    private int bestOption(int center) {
        int[] options = model.places().options(center);
        if (options.length < 2 || links.set().has(center) || links.set().rival(center) != NONE) {
            return center;
        }
        int best = center;
        double least = Double.POSITIVE_INFINITY;
        for (int option : options) {
            double change = swaps.ofOpening(option);
            if (change < least) {
                least = change;
                best = option;
            }
        }
        return best;
    }

    /** Makes room under a cap at one place, and uses it where that gains most. Neither move alone would pay. */
    private void tryTransfer(double allowance) {
        int option = optionThatMakesRoom();
        if (option == NONE) {
            return;
        }
        double first = swaps.ofOpening(option);
        int replaced = swaps.closing;
        move(option, replaced);
        int opening = NONE;
        int closing = NONE;
        double least = allowance - first;
        for (int index = 0; index < core.size(); index++) {
            int center = bestOption(core.get(index));
            double change = links.set().has(center) ? Double.POSITIVE_INFINITY : swaps.ofOpening(center);
            if (change < least && center != replaced) {
                least = change;
                opening = center;
                closing = swaps.closing;
            }
        }
        move(opening == NONE ? replaced : opening, opening == NONE ? option : closing);
    }

    /** A random one, or none. */
    private int optionThatMakesRoom() {
        int chosen = NONE;
        for (int index = 0, seen = 0; index < links.closable().size(); index++) {
            int center = links.closable().get(index);
            for (int option : model.places().options(center)) {
                if (swaps.makesRoom(option, center) && random.nextInt(++seen) == 0) {
                    chosen = option;
                }
            }
        }
        subproblem.spend(15L * links.closable().size());
        return chosen;
    }

    private void move(int opening, int closed) {
        if (opening != NONE) {
            swaps.open(opening);
            markBeside(opening);
        }
        if (closed != NONE) {
            swaps.close(closed);
            markBeside(closed);
        }
        settle();
    }

    private void settle() {
        swaps.settle();
        double value = swaps.value();
        if (value < bestValue - tie && links.unreached().size() == 0 && swaps.isAllowed()) {
            bestValue = value;
            best.copy(links.set());
            subproblem.spend(model.centers() / 16);
        }
    }

    private void raisePenalties() {
        for (int index = 0; index < links.unreached().size(); index++) {
            int demand = links.unreached().get(index);
            links.penalise(demand, (float) Math.min(1e12, PENALTY_RISE * links.penalties()[demand]));
        }
    }

    /** Marks the centers of two of the tiles that a center reaches, which in a dense case are all. */
    private void markBeside(int center) {
        int blocks = model.firstBlock(center + 1) - model.firstBlock(center);
        for (int sample = 0; descending && sample < 2 && blocks > 0; sample++) {
            int block = model.firstBlock(center) + random.nextInt(blocks);
            markAround(model.tiles().demandOf(block * SitingTiles.WIDTH));
        }
    }

    private void markAround(int demand) {
        Blocks blocks = model.blocks();
        for (int index = blocks.first(demand); index < blocks.end(demand); index++) {
            int center = model.centerOfBlock(blocks.at(index));
            if (model.isOptional(center)) {
                pending.add(center);
            }
        }
        subproblem.spend(3L * (blocks.end(demand) - blocks.first(demand)));
    }
}
