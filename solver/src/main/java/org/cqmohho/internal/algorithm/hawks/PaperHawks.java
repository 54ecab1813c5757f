package org.cqmohho.internal.algorithm.hawks;

import org.cqmohho.internal.search.Parameter;
import org.cqmohho.internal.search.Parameters;
import org.cqmohho.internal.search.Search;
import org.cqmohho.internal.search.Strategy;

/** CQ-MOHHO as section 4.3 of Zhu et al. (2025) prints it. docs/algorithm.md lists how its gaps are read. */
public final class PaperHawks implements Strategy {
    private final Search search;
    private final Start start;
    private final Subpopulation[] flocks;
    private final Prey prey;
    private final Observation observation;
    private final Attack attack;
    private final double[] energies;

    public PaperHawks(Search search, Parameters settings) {
        this.search = search;
        start = new Start(search, settings.isOn(Parameter.CHAOS));
        flocks = Subpopulation.divide(search, settings.isOn(Parameter.SUBPOPULATIONS));
        prey = new Prey(search, flocks, settings.isOn(Parameter.COLLABORATION));
        observation = new Observation(search, settings.count(Parameter.OBSERVATIONS));
        attack = new Attack(search);
        energies = new double[search.population()];
    }

    @Override
    public void start() {
        for (Subpopulation subpopulation : flocks) {
            subpopulation.random().seed(search.random().nextLong());
        }
        observation.reset();
        start.populate();
    }

    @Override
    public void iterate() {
        double schedule = search.budget().schedule();
        prey.choose();
        for (int index = 0; index < flocks.length; index++) {
            observeTiredPrey(flocks[index], prey.of(index), schedule);
        }
        observation.settle();
        for (int index = 0; index < flocks.length; index++) {
            for (int hawk = flocks[index].first(); hawk < flocks[index].end(); hawk++) {
                attack.aim(hawk, flocks[index], prey.of(index), energies[hawk]);
            }
        }
        attack.strike();
    }

    private void observeTiredPrey(Subpopulation subpopulation, int preyRow, double schedule) {
        subpopulation.updateMean(search);
        for (int hawk = subpopulation.first(); hawk < subpopulation.end(); hawk++) {
            energies[hawk] = PrintedMoves.escapeEnergy(subpopulation.random().nextSigned(), schedule);
            if (Math.abs(energies[hawk]) < 0.5) {
                observation.observe(hawk, preyRow, subpopulation.meanRow(), schedule);
            }
        }
    }
}
