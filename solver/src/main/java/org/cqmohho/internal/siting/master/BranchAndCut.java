package org.cqmohho.internal.siting.master;

import java.util.function.BooleanSupplier;
import org.cqmohho.internal.search.Workers;
import org.cqmohho.internal.siting.assign.Assigner;
import org.cqmohho.internal.siting.front.PlanArchive;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Subproblem;
import org.cqmohho.internal.siting.recourse.FirstStage;
import org.cqmohho.internal.siting.recourse.Purpose;
import org.cqmohho.internal.siting.recourse.Recourse;
import org.jspecify.annotations.Nullable;

/**
 * Minimises one scalarization. It takes the node of least bound, and dives from there. A step is one solve of the master
 * problem and what follows from it, so the search can stop and go on after any. Allocates only when constructed.
 */
final class BranchAndCut {
    /** A node with centers partly open is cut again while a pass closes this part of its gap. */
    private static final double WORTH_A_PASS = 0.15;

    // The root is cut until this many passes in a row have each closed less than this part of its gap, which counts as
    // at most this part of its bound.
    private static final int ROOT_PATIENCE = 4;
    private static final double ROOT_GAIN = 0.02;
    private static final double ROOT_GAP = 0.03;

    /** A root that the cuts in hand settle within this many passes has no need of a steady point. */
    private static final int PLAIN_PASSES = 3;

    /** Passes at such nodes may take this many times the master problem's work. */
    private static final double PASSES_PER_MASTER = 1.5;

    /** A dive goes on while its bound is within this part of the gap from the least. */
    private static final double DIVE = 0.15;

    private static final int MOST_STEPS_PER_NODE = 3000;
    /** A leaf's first plan comes after this many passes, and another each time that they double. */
    private static final int FIRST_ROUGH_PLAN = 8;

    /** A tree is large once it has been divided this often. */
    private static final int LARGE_TREE = 32;

    /** The nominal capacities and limits that the cuts rest on leave out the model's tolerance. */
    private static final double ROUNDING = 1e-9;

    private final FlatModel model;

    private final BooleanSupplier halt;
    private final MasterProblem master;
    private final Separation separation;
    private final Incumbent incumbent;
    private final @Nullable AssignedPlans assigned;
    private final Leaves leaves;
    private final Choices choices;
    private final NodeQueue waiting;
    private final Guesses guesses;
    private final PseudoCosts pseudoCosts;
    private final double[] reducedCosts;
    private Scalarization scalarization;

    /** The least bound of the sets that were given up without a plan to match it. */
    private double leastUnsettled;

    private boolean hasRooted;

    /** Whether the node in hand lies outside the tree, so that it is only dived into, and proves nothing. */
    private boolean isGuess;

    // Since the start: the nodes that have been divided, and the work on nodes with centers partly open, below the
    // root.
    private long branchings;
    private long masterWork;
    private long passWork;

    // The node in hand: its bound, infinite if there is none, and what cutting has done for it.
    private double nodeBound;
    private boolean atRoot;
    private int steps;
    private int passes;
    private int idlePasses;
    private double boundAtLastPass;
    private double parentBound;

    BranchAndCut(
            Subproblem subproblem,
            Assigner assigner,
            FlowFit fit,
            PlanArchive archive,
            Workers workers,
            BooleanSupplier halt) {

        this.halt = halt;
        model = subproblem.model();
        Recourse recourse = new Recourse(model, workers, halt);
        master = new MasterProblem(model, recourse.outcomes(), recourse.bundles(), halt);
        separation = new Separation(model, master, recourse);
        incumbent = new Incumbent(model, archive);
        assigned = fit == FlowFit.EXACT
                ? null
                : new AssignedPlans(subproblem, assigner, fit, recourse.outcomes(), incumbent);
        leaves = new Leaves(model, master, separation, recourse, incumbent, assigned);
        choices = new Choices(model, fit);
        guesses = new Guesses(model, incumbent, fit == FlowFit.EXACT);
        waiting = new NodeQueue(choices);
        pseudoCosts = new PseudoCosts(model.centers());
        reducedCosts = new double[model.centers()];
        scalarization = new Scalarization(model);
    }

    /** Forgets all cuts. */
    void reset() {
        master.reset();
        separation.reset();
        if (assigned != null) {
            assigned.reset();
        }
    }

    /** Starts on a scalarization, which must not change until the next start. It passes over gains that are negligible. */
    void begin(Scalarization next, double negligible) {
        scalarization = next;
        incumbent.turnTo(next, negligible);
        separation.neglect(negligible < Double.POSITIVE_INFINITY ? negligible / 2 : 0);
        branchings = 0;
        masterWork = 0;
        passWork = 0;
        master.turnTo(next);
        waiting.clear();
        leastUnsettled = Double.POSITIVE_INFINITY;
        nodeBound = Double.POSITIVE_INFINITY;
        hasRooted = false;
        guesses.begin();
        pseudoCosts.clear();
    }

    private void enterNextNode() {
        enter(0);
        choices.branched = OpenSet.NONE;
        isGuess = guesses.next(choices, scalarization, hasRooted);
        if (!isGuess && hasRooted) {
            enter(waiting.leastBound());
            waiting.take(choices);
        } else if (!isGuess) {
            choices.chooseRoot(scalarization);
            atRoot = true;
            hasRooted = true;
        }
    }

    private void enter(double bound) {
        nodeBound = bound;
        parentBound = bound;
        atRoot = false;
        steps = 0;
        passes = 0;
        idlePasses = 0;
        boundAtLastPass = 0;
    }

    boolean hasLeftRoot() {
        return hasRooted && !atRoot;
    }

    /** Whether no node is left that could hold a better plan. */
    boolean hasEnded() {
        return leastOpen() >= incumbent.cutoff();
    }

    private double leastOpen() {
        return !hasRooted ? 0 : isGuess ? waiting.leastBound() : Math.min(nodeBound, waiting.leastBound());
    }

    /** Whether the best plan is optimal or, if there is none, that none exists. */
    boolean isProved() {
        return bound() >= incumbent.cutoff();
    }

    /** A value that no admitted plan undercuts. */
    double bound() {
        return Math.min(leastOpen(), Math.min(leastUnsettled, incumbent.cutoff()));
    }

    /** Returns its work. The search must not have ended. */
    long step() {
        if (nodeBound >= incumbent.cutoff()) {
            enterNextNode();
        }
        master.restrict(choices);
        double value = master.solve(incumbent.cutoff());
        nodeBound = Math.max(
                nodeBound, value >= incumbent.cutoff() ? value : scalarization.roundUp(value * (1 - ROUNDING)));
        int center = mostInDoubt();
        boolean inTree = !atRoot && center != OpenSet.NONE;
        if (nodeBound < incumbent.cutoff() && !halt.getAsBoolean()) {
            examine(value, center);
        } else {
            noteGain();
        }
        long inMaster = master.takeWork() + 40L * model.centers();
        long inPasses = separation.takeWork();
        masterWork += inTree ? inMaster : 0;
        passWork += inTree ? inPasses : 0;
        long work = inMaster + inPasses + (assigned == null ? 0 : assigned.takeWork());
        guesses.noteWork(work, isGuess, branchings >= LARGE_TREE);
        return work;
    }

    private void examine(double value, int center) {
        if (!master.isOptimal()) {
            branchBlindly();
            return;
        }
        boolean whole = center == OpenSet.NONE;
        if ((steps++ < MOST_STEPS_PER_NODE && cut(value, whole)) || halt.getAsBoolean()) {
            return;
        }
        noteGain();
        for (int each = 0; each < reducedCosts.length; each++) {
            reducedCosts[each] = master.reducedCost(each);
            if (choices.isFree(each) && each != center && value + Math.abs(reducedCosts[each]) >= incumbent.cutoff()) {
                choices.choose(each, reducedCosts[each] < 0);
            }
        }
        if (whole) {
            settleLeaf(value);
        } else if (atRoot) {
            guesses.noteRoot(master.point());
            master.cuts.keepTight();
            postpone(nodeBound);
            choices.round(master.point(), scalarization);
            enter(nodeBound);
            isGuess = true;
        } else {
            branch(center);
        }
    }

    private void noteGain() {
        double gain = Math.min(nodeBound, incumbent.cutoff()) - parentBound;
        if (choices.branched != OpenSet.NONE && !isGuess && gain >= 0 && gain < Double.POSITIVE_INFINITY) {
            pseudoCosts.note(choices.branched, choices.change, gain);
        }
        choices.branched = OpenSet.NONE;
    }

    /** Returns whether it has ruled the master's optimum out. */
    private boolean cut(double value, boolean whole) {
        boolean added = separation.cutFirstStage(scalarization);
        double gain = value - boundAtLastPass;
        double gap = incumbent.cutoff() - value;
        boolean gained = gain > (atRoot ? ROOT_GAIN * Math.min(gap, ROOT_GAP * value) : WORTH_A_PASS * gap);
        idlePasses = gained || passes == 0 || (atRoot && value <= 0 && passes < model.centers()) ? 0 : idlePasses + 1;
        if (!whole
                && (atRoot
                        ? idlePasses >= ROOT_PATIENCE
                        : idlePasses > 0 || passWork > PASSES_PER_MASTER * masterWork)) {
            return false;
        }
        boundAtLastPass = value;
        passes++;
        boolean steadily = atRoot && passes > PLAIN_PASSES && idlePasses < ROOT_PATIENCE - 1;
        Purpose purpose = whole ? Purpose.CUTS : Purpose.ROUGH_CUTS;
        added |= (steadily && separation.cutSteadily(scalarization)) || separation.cut(scalarization, 0, purpose);
        added = added || ((whole || atRoot) && separation.cutUnderCaps(scalarization, purpose));
        if (added && whole && passes >= FIRST_ROUGH_PLAN && Integer.bitCount(passes) == 1) {
            leaves.offer(scalarization, 0, false);
        }
        return added;
    }

    /** The partly open center to branch on, which in a guess is the most open; none if all are whole. */
    private int mostInDoubt() {
        int found = OpenSet.NONE;
        double greatest = 0;
        for (int center = 0; center < model.centers(); center++) {
            double open = master.point()[center];
            double doubt = isGuess ? open : pseudoCosts.promise(center, open);
            if (open >= FirstStage.CLOSED
                    && open <= 1 - FirstStage.CLOSED
                    && doubt > greatest
                    && choices.isFree(center)) {
                greatest = doubt;
                found = center;
            }
        }
        return found;
    }

    private void branch(int center) {
        branchings += isGuess ? 0 : 1;
        choices.branched = center;
        choices.change = -master.point()[center];
        choices.choose(center, false);
        postpone(nodeBound);
        choices.change += 1;
        choices.choose(center, true);
        choices.closeWhatCannotOpen(scalarization);
        double least = waiting.leastBound();
        if (!isGuess && nodeBound > least + DIVE * (incumbent.cutoff() - least)) {
            postpone(nodeBound);
            nodeBound = Double.POSITIVE_INFINITY;
        } else {
            enter(nodeBound);
        }
    }

    /** Where the simplex method has stalled, fewer free centers may let it through. */
    private void branchBlindly() {
        if (choices.firstFree() != OpenSet.NONE) {
            branch(choices.firstFree());
        } else {
            giveUp(nodeBound);
            nodeBound = Double.POSITIVE_INFINITY;
        }
    }

    /** If the set's plan does not match the node's bound, the node's other sets still wait: each by its first difference. */
    private void settleLeaf(double value) {
        double ofSet = leaves.settle(scalarization, nodeBound);
        for (int center = 0; center < model.centers() && nodeBound < incumbent.cutoff(); center++) {
            if (choices.isFree(center)) {
                boolean open = leaves.open().has(center);
                choices.choose(center, !open);
                postpone(Math.max(nodeBound, value + (open ? -reducedCosts[center] : reducedCosts[center])));
                choices.choose(center, open);
            }
        }
        giveUp(ofSet);
        nodeBound = Double.POSITIVE_INFINITY;
    }

    private void postpone(double bound) {
        if (!isGuess && bound < incumbent.cutoff() && !waiting.add(choices, bound)) {
            giveUp(bound);
        }
    }

    private void giveUp(double bound) {
        leastUnsettled = isGuess ? leastUnsettled : Math.min(leastUnsettled, bound);
    }
}
