package org.cqmohho.internal.siting.master;

import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Solution;

/**
 * Nodes outside the search tree, where good plans are likely. Before the root they are the sets of the known plans on
 * either side of the caps. Later they keep all but a few centers of the best plan, as in relaxation induced neighbourhood
 * search (Danna et al., 2005). Allocates only when constructed.
 */
final class Guesses {
    private static final int KNOWN_SETS = 2;
    private static final int FEWEST_FREED = 2;
    private static final int MOST_FREED = 6;

    /** They may take as much work as the search had done when they last paid, and this part of all since. */
    private static final double LASTING_SHARE = 0.15;

    private final FlatModel model;
    private final Incumbent incumbent;
    private final boolean triesKnownSets;
    private final RandomStream random = new RandomStream();

    /** How far each center was open at the root. */
    private final double[] atRoot;

    private int knownSetsTried;
    private long allWork;
    private long workSinceGain;
    private long workAtGain;
    private double lastCutoff;

    Guesses(FlatModel model, Incumbent incumbent, boolean triesKnownSets) {
        this.model = model;
        this.incumbent = incumbent;
        this.triesKnownSets = triesKnownSets;
        atRoot = new double[model.centers()];
    }

    void begin() {
        random.seed(0);
        knownSetsTried = triesKnownSets ? 0 : KNOWN_SETS;
        allWork = 0;
        workSinceGain = 0;
        workAtGain = 0;
        lastCutoff = Double.POSITIVE_INFINITY;
    }

    void noteRoot(double[] openings) {
        System.arraycopy(openings, 0, atRoot, 0, atRoot.length);
    }

    /** Counts a step of the search. Only one on a tree that has grown large earns any guesses. */
    void noteWork(long work, boolean ofGuess, boolean treeIsLarge) {
        allWork += treeIsLarge ? work : 0;
        workSinceGain += treeIsLarge && ofGuess ? work : 0;
        if (incumbent.cutoff() < lastCutoff) {
            lastCutoff = incumbent.cutoff();
            workAtGain = allWork;
            workSinceGain = 0;
        }
    }

    /** Writes the next guess, if one is due. */
    boolean next(Choices choices, Scalarization scalarization, boolean afterRoot) {
        if (afterRoot) {
            Solution best = workSinceGain < workAtGain + LASTING_SHARE * allWork ? incumbent.nearest(true) : null;
            if (best != null) {
                chooseNear(best.open(), choices, scalarization);
            }
            return best != null;
        }
        choices.chooseRoot(scalarization);
        Solution known = null;
        while (known == null && knownSetsTried < KNOWN_SETS && choices.firstFree() != OpenSet.NONE) {
            known = incumbent.nearest(knownSetsTried++ == 0);
        }
        for (int center = 0; known != null && center < model.centers(); center++) {
            if (choices.isFree(center)) {
                choices.choose(center, known.open().has(center));
            }
        }
        return known != null;
    }

    /** The centers that the root had least faith in are the likeliest to be freed. */
    private void chooseNear(OpenSet best, Choices choices, Scalarization scalarization) {
        choices.chooseRoot(scalarization);
        double doubt = 0;
        for (int center = 0; center < model.centers(); center++) {
            doubt += best.has(center) && choices.isFree(center) ? doubtOf(center) : 0;
        }
        int freed = FEWEST_FREED + random.nextInt(MOST_FREED - FEWEST_FREED + 1);
        for (int center = 0; center < model.centers(); center++) {
            if (best.has(center) && choices.isFree(center) && random.nextDouble() * doubt >= freed * doubtOf(center)) {
                choices.choose(center, true);
            }
        }
        choices.closeWhatCannotOpen(scalarization);
    }

    private double doubtOf(int center) {
        return 1.25 - atRoot[center];
    }
}
