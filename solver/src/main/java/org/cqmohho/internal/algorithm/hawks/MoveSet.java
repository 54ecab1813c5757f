package org.cqmohho.internal.algorithm.hawks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cqmohho.internal.algorithm.orders.Edit;
import org.cqmohho.internal.algorithm.orders.Pairs;
import org.cqmohho.internal.search.Parameter;
import org.cqmohho.internal.search.Parameters;
import org.cqmohho.internal.search.Search;
import org.cqmohho.internal.search.Signature;
import org.cqmohho.internal.simd.Noise;
import org.cqmohho.internal.space.SeenPoints;
import org.cqmohho.internal.space.Space;
import org.jspecify.annotations.Nullable;

/**
 * The tactics among which the default algorithm chooses: those that suit the problem's kinds of variable, with the
 * paper's move in place of each that is switched off.
 */
final class MoveSet {
    /**
     * A move, made {@code trials} times: either around the hawk among its neighbours, or around prey among the company.
     * One that is {@code forPull} is used only while the {@link Scouts} are pulled.
     */
    record Tactic(Move move, boolean amongNeighbours, int trials, boolean forPull) {
        Tactic(Move move, boolean amongNeighbours, int trials) {
            this(move, amongNeighbours, trials, false);
        }
    }

    private final Search search;
    private final Parameters settings;
    private final Wells wells;
    private final WholeMoves whole;
    private final @Nullable OrderMoves orders;
    private final List<Tactic> tactics = new ArrayList<>();
    private final List<Move> smallSteps = new ArrayList<>();
    private boolean needsMeans;

    /** A space with whole variables needs the memory. */
    MoveSet(Search search, Signature signature, ReferenceRays rays, @Nullable SeenPoints seen, Parameters settings) {
        this.search = search;
        this.settings = settings;
        Space space = signature.space();
        wells = new Wells(search.population(), settings.isOn(Parameter.STEP_MEMORY));
        whole = new WholeMoves(search, space);
        OrderMoves ofOrders = seen == null ? null : new OrderMoves(search, signature, rays, seen);
        orders = ofOrders != null && ofOrders.hasAny() ? ofOrders : null;
        boolean ordered = IntStream.range(0, space.variables()).anyMatch(variable -> !space.isUnordered(variable));
        if (ordered) {
            addSieges(signature.objectives());
        }
        if (ordered || whole.canStep()) {
            addObservations(space, ordered);
        }
        addWholeMoves();
        if (orders != null) {
            addOrderMoves(orders);
        }
        if (tactics.isEmpty()) {
            // The space is a single point.
            addSieges(signature.objectives());
        }
    }

    /** Whether any of the paper's moves is in use, which need the mean of each subpopulation. */
    boolean needsMeans() {
        return needsMeans;
    }

    Tactic[] tactics() {
        return tactics.toArray(new Tactic[0]);
    }

    /** The moves to a nearest neighbour among the whole variables, each once. */
    Tactic[] smallSteps() {
        return smallSteps.stream().map(move -> new Tactic(move, true, 1)).toArray(Tactic[]::new);
    }

    Wells wells() {
        return wells;
    }

    void reset() {
        wells.reset();
        if (orders != null) {
            orders.reset();
        }
    }

    /** Call this after evaluating a batch that these moves made. */
    void learn(int trials) {
        if (orders != null) {
            orders.learn(trials);
        }
    }

    private void addSieges(int objectives) {
        boolean relative = settings.isOn(Parameter.RELATIVE_SIEGES);
        needsMeans |= !relative;
        Move siege = whole.onOrderedOnly(relative ? new Encirclement(search.moves()) : printedSiege(search));
        tactics.add(new Tactic(siege, false, 1));
        tactics.add(new Tactic(siege, true, 1));
        Move dive = whole.onOrderedOnly(relative ? new RapidDive(search) : printedDive(search));
        tactics.add(new Tactic(dive, true, 1));
        if (relative && objectives == 1) {
            tactics.add(new Tactic(whole.onOrderedOnly(new Pursuit(search.moves())), false, 1));
        }
    }

    private void addObservations(Space space, boolean ordered) {
        int observations = settings.count(Parameter.OBSERVATIONS);
        boolean sparse = settings.isOn(Parameter.SPARSE_OBSERVATION);
        boolean collaborating = settings.isOn(Parameter.COLLABORATION);
        if (observations == 0) {
            return;
        }
        needsMeans |= !sparse;
        Move observation = sparse
                ? new SparseObservation(search, space, whole, wells, collaborating)
                : whole.onOrderedOnly(denseObservation(search));
        tactics.add(new Tactic(observation, false, observations));
        tactics.add(new Tactic(observation, true, observations));
        if (sparse && collaborating && ordered) {
            tactics.add(new Tactic(whole.onOrderedOnly(new JointObservation(search)), false, 1));
            // Where the feasible region is thin, any variables from a mate would carry the hawk out of it.
            Move lone = new SparseObservation(search, space, whole, wells, false);
            tactics.add(new Tactic(lone, true, (observations + 1) / 2, true));
        }
    }

    private void addWholeMoves() {
        if (whole.canStep()) {
            addSmallStep(whole::step, true);
        }
        if (whole.canExchange()) {
            addSmallStep(whole::exchange, true);
        }
    }

    private void addOrderMoves(OrderMoves moves) {
        for (Edit.Kind kind : Edit.Kind.values()) {
            addSmallStep(moves.edit(kind, null), true);
        }
        if (settings.isOn(Parameter.ORDER_MODELS)) {
            addSmallStep(moves.edit(Edit.Kind.REVERSAL, Pairs.NEIGHBOURS), false);
            addSmallStep(moves.edit(Edit.Kind.INSERTION, Pairs.NEIGHBOURS), false);
            addSmallStep(moves.edit(Edit.Kind.INSERTION, Pairs.SUCCESSORS), false);
            addSmallStep(moves.edit(Edit.Kind.SWAP, Pairs.PLACES), false);
        }
        if (settings.isOn(Parameter.COLLABORATION)) {
            tactics.add(new Tactic(moves::inheritOrder, true, 1));
        }
    }

    /** A move that aims at its hawk's own trade-off is not made around prey. */
    private void addSmallStep(Move move, boolean alsoAroundPrey) {
        smallSteps.add(move);
        tactics.add(new Tactic(move, true, 1));
        if (alsoAroundPrey) {
            tactics.add(new Tactic(move, false, 1));
        }
    }

    private static Move printedSiege(Search search) {
        PrintedMoves moves = new PrintedMoves(search.moves());
        return (trial, pool) -> moves.perchOrSiege(
                trial,
                pool.hawkRow(),
                preyOf(pool),
                pool.mate(pool.random().nextLong(), 0),
                pool.energy(),
                pool.random());
    }

    private static Move printedDive(Search search) {
        PrintedMoves moves = new PrintedMoves(search.moves());
        return (trial, pool) -> {
            moves.perchOrAmbush(
                    trial, pool.hawkRow(), preyOf(pool), pool.subpopulation().meanRow(), pool.energy(), pool.random());
            moves.dive(trial, trial, search.noise().uniform(), search.noise().levy());
        };
    }

    private static Move denseObservation(Search search) {
        Noise noise = search.noise();
        return (trial, pool) -> {
            double width = Observation.width(search.budget().schedule());
            int mean = pool.subpopulation().meanRow();
            search.moves()
                    .get()
                    .observe(trial, pool.hawkRow(), preyOf(pool), mean, width, noise.uniform(), noise.laplace());
        };
    }

    /** The printed moves need prey apart from the hawk. */
    private static int preyOf(MatingPool pool) {
        return pool.center() == pool.hawkRow() ? pool.mate(pool.random().nextLong(), 0) : pool.center();
    }
}
