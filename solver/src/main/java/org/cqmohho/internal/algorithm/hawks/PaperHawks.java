package org.cqmohho.internal.algorithm.hawks;

import java.util.function.DoubleSupplier;
import org.cqmohho.internal.search.Parameter;
import org.cqmohho.internal.search.Parameters;
import org.cqmohho.internal.search.Search;
import org.cqmohho.internal.search.Strategy;

/** CQ-MOHHO as section 4.3 of Zhu et al. (2025) prints it. docs/algorithm.md lists how its gaps are read. */
public final class PaperHawks implements Strategy {
    /** The batches of one iteration, in their order. Observations may fill several. */
    private enum Stage {
        BLENDS,
        OBSERVATIONS,
        MOVES,
        DIVES,
        END
    }

    private final Search search;
    private final Start start;
    private final Subpopulation[] subpopulations;
    private final Prey prey;
    private final Observation observation;
    private final Attack attack;
    private final double[] energies;
    private Stage stage = Stage.BLENDS;
    private double schedule;
    private int hawksPassed;
    private boolean midHawk;
    private int dives;

    public PaperHawks(Search search, Parameters settings) {
        this.search = search;
        start = new Start(search, settings.isOn(Parameter.CHAOS));
        subpopulations = Subpopulation.divide(search, settings.isOn(Parameter.SUBPOPULATIONS));
        prey = new Prey(search, subpopulations, settings.isOn(Parameter.COLLABORATION));
        observation = new Observation(search, settings.count(Parameter.OBSERVATIONS));
        attack = new Attack(search);
        energies = new double[search.population()];
    }

    @Override
    public DoubleSupplier reset() {
        for (Subpopulation subpopulation : subpopulations) {
            subpopulation.random().seed(search.random().nextLong());
        }
        return start.restart();
    }

    @Override
    public void start() {
        observation.reset();
        stage = Stage.BLENDS;
        midHawk = false;
    }

    @Override
    public int propose() {
        return switch (stage) {
            case BLENDS -> {
                schedule = search.budget().schedule();
                hawksPassed = 0;
                yield prey.blend();
            }
            case OBSERVATIONS -> observeTiredPrey();
            case MOVES -> aim();
            case DIVES -> dives;
            case END -> {
                stage = Stage.BLENDS;
                yield END_OF_ITERATION;
            }
        };
    }

    @Override
    public void accept(int trials) {
        stage = switch (stage) {
            case BLENDS -> {
                prey.choose(trials);
                yield Stage.OBSERVATIONS;
            }
            case OBSERVATIONS -> {
                observation.settle();
                yield hawksPassed < search.population() ? Stage.OBSERVATIONS : Stage.MOVES;
            }
            case MOVES -> {
                dives = attack.strike();
                yield Stage.DIVES;
            }
            case DIVES, END -> {
                attack.land(trials);
                yield Stage.END;
            }
        };
    }

    private int observeTiredPrey() {
        for (; hawksPassed < search.population(); hawksPassed++) {
            int hawk = hawksPassed;
            int index = hawk < subpopulations[0].end() ? 0 : 1;
            if (!midHawk) {
                drawEnergy(subpopulations[index], hawk);
            }
            midHawk = Math.abs(energies[hawk]) < 0.5
                    && !observation.observe(hawk, prey.of(index), subpopulations[index].meanRow(), schedule);
            if (midHawk) {
                break;
            }
        }
        return observation.waiting();
    }

    private void drawEnergy(Subpopulation subpopulation, int hawk) {
        if (hawk == subpopulation.first()) {
            subpopulation.updateMean(search);
        }
        energies[hawk] = PrintedMoves.escapeEnergy(subpopulation.random().nextSigned(), schedule);
    }

    private int aim() {
        for (int index = 0; index < subpopulations.length; index++) {
            for (int hawk = subpopulations[index].first(); hawk < subpopulations[index].end(); hawk++) {
                attack.aim(hawk, subpopulations[index], prey.of(index), energies[hawk]);
            }
        }
        return search.population();
    }
}
