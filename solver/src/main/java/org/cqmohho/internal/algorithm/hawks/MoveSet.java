package org.cqmohho.internal.algorithm.hawks;

import java.util.ArrayList;
import java.util.List;
import org.cqmohho.internal.search.Parameter;
import org.cqmohho.internal.search.Parameters;
import org.cqmohho.internal.search.Search;
import org.cqmohho.internal.simd.Noise;

/** The tactics among which the default algorithm chooses, with the paper's move in place of each that is switched off. */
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

    private MoveSet() {}

    static Tactic[] of(Search search, Parameters settings, Wells wells) {
        boolean relative = settings.isOn(Parameter.RELATIVE_SIEGES);
        Move siege = relative ? new Encirclement(search.moves()) : printedSiege(search);
        List<Tactic> tactics = new ArrayList<>();
        tactics.add(new Tactic(siege, false, 1));
        tactics.add(new Tactic(siege, true, 1));
        tactics.add(new Tactic(relative ? new RapidDive(search) : printedDive(search), true, 1));
        int observations = settings.count(Parameter.OBSERVATIONS);
        if (observations > 0) {
            Move observation = settings.isOn(Parameter.SPARSE_OBSERVATION)
                    ? new SparseObservation(search, wells, settings.isOn(Parameter.COLLABORATION))
                    : denseObservation(search);
            tactics.add(new Tactic(observation, false, observations));
            tactics.add(new Tactic(observation, true, observations));
            if (settings.isOn(Parameter.SPARSE_OBSERVATION) && settings.isOn(Parameter.COLLABORATION)) {
                tactics.add(new Tactic(new JointObservation(search), false, 1));
                // Where the feasible region is thin, any variables from a mate would carry the hawk out of it.
                tactics.add(
                        new Tactic(new SparseObservation(search, wells, false), true, (observations + 1) / 2, true));
            }
        }
        if (relative && search.box().variables() >= Contraction.LEAST_VARIABLES) {
            tactics.add(new Tactic(new Contraction(search), true, 1));
        }
        return tactics.toArray(new Tactic[0]);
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
