package org.cqmohho.internal.siting.master;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.search.Workers;
import org.cqmohho.internal.siting.assign.Assigner;
import org.cqmohho.internal.siting.front.ExactSearch;
import org.cqmohho.internal.siting.front.PlanArchive;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.Measure;
import org.cqmohho.internal.siting.model.Solution;
import org.cqmohho.internal.siting.model.Subproblem;
import org.jspecify.annotations.Nullable;

/**
 * Answers a question with scenarios, one {@link Task} after another: each goal's best, then the front between them, and
 * last the ties. Tasks that run out of work are tried again with more. Allocates only when constructed.
 */
public final class Decomposition implements ExactSearch {
    // A task's first budget for each link. A small model gets more for each, up to a ceiling.
    private static final long EFFORT_PER_LINK = 4000;
    private static final long SMALL_EFFORT_PER_LINK = 40_000;
    private static final long MOST_SMALL_EFFORT = 40_000_000;

    private static final int DEEPER = 4;
    // The default work for each link, and its range. Above that range it is twice a task's first budget.
    private static final long DEFAULT_WORK_PER_LINK = 250_000;
    private static final long LEAST_DEFAULT_WORK = 20_000_000_000L;
    private static final long MOST_DEFAULT_WORK = 70_000_000_000L;

    /** The share of the capped goal beside the minimised one, which keeps a plan from being needlessly bad on it. */
    private static final double TRACE = 1e-4;

    /** How near to its best a plan within a front must come, where that cannot be proved whole, as a part of the ranges. */
    private static final double PRECISION = 5e-4;

    /** A plan that breaks a tie may be this part worse on a goal, which is rounding. */
    private static final double TIE = 1e-9;

    private enum Phase {
        CORNERS,
        FRONT,
        TIES,
        DONE
    }

    private final FlatModel model;
    private final PlanArchive archive;
    private final FlowFit fit;
    private final int goals;
    private final BranchAndCut tree;
    private final Task task;
    private final @Nullable Probes probes;
    private final @Nullable Blender blender;
    private final RandomStream random = new RandomStream();
    private final double[] ranges;

    // What the task of each goal's best has shown.
    private final double[] bounds;
    private final boolean[] finished;
    private final boolean[] proved;

    private Phase phase = Phase.DONE;

    /** The goal, or the probe's plan, that the task in hand is for. */
    private int subject;

    private long effort;
    private boolean anyRanOut;
    private boolean exhaustive;

    /** The assigner and its subproblem are used only while it advances. */
    public Decomposition(
            Subproblem subproblem,
            Assigner assigner,
            FlowFit fit,
            PlanArchive archive,
            Workers workers,
            BooleanSupplier halt) {
        this.archive = archive;
        this.fit = fit;
        model = subproblem.model();
        goals = model.measures().goals();
        ranges = new double[model.measures().count()];
        tree = new BranchAndCut(subproblem, assigner, fit, archive, workers, halt);
        task = new Task(model, archive, tree, ranges);
        probes = goals == 2 ? new Probes(model, archive) : null;
        blender = probes != null && !probes.stepped && model.maxSideShares() > 0 ? new Blender(model, archive) : null;
        bounds = new double[goals];
        finished = new boolean[goals];
        proved = new boolean[goals];
    }

    @Override
    public void reset() {
        tree.reset();
        random.seed(0);
        Arrays.fill(ranges, 1);
        Arrays.fill(bounds, 0);
        Arrays.fill(finished, false);
        Arrays.fill(proved, false);
        if (probes != null) {
            probes.clear();
        }
        effort = firstEffort();
        anyRanOut = false;
        exhaustive = false;
        nextCorner(0);
    }

    /** The work after which a search without a given budget has done enough. */
    public static long defaultWork(FlatModel model) {
        long links = model.costs().links();
        long work = Math.max(LEAST_DEFAULT_WORK, Math.min(MOST_DEFAULT_WORK, DEFAULT_WORK_PER_LINK * links));
        return Math.max(work, 2 * EFFORT_PER_LINK * links);
    }

    /** The work that one task gets at first. */
    public long firstEffort() {
        long links = model.costs().links();
        return Math.max(Math.min(MOST_SMALL_EFFORT, SMALL_EFFORT_PER_LINK * links), EFFORT_PER_LINK * links);
    }

    @Override
    public boolean isActive() {
        return phase != Phase.DONE;
    }

    /** Whether its plans are the best of their sets, so that it deserves most of the work. */
    public boolean leads() {
        return fit == FlowFit.EXACT;
    }

    @Override
    public boolean isExhaustive() {
        return exhaustive;
    }

    @Override
    public double bound(int goal) {
        return model.costs().isWhole(goal) ? Math.ceil(bounds[goal]) : bounds[goal];
    }

    @Override
    public long advance(long units) {
        long work = 0;
        while (work < units && isActive()) {
            if (task.isOver()) {
                work += nextTask() + 1000 + (probes == null ? 0 : 2L * probes.count() * archive.size());
            } else {
                work += task.step();
            }
            if (phase == Phase.CORNERS) {
                bounds[subject] = Math.max(bounds[subject], task.bound(subject));
            }
        }
        return work;
    }

    private long nextTask() {
        long work = 0;
        if (phase == Phase.CORNERS) {
            finished[subject] = !task.ranOut();
            proved[subject] = task.isProved();
            if (proved[subject] && archive.size() == 0) {
                exhaustive = true;
                phase = Phase.DONE;
            } else {
                nextCorner(subject + 1);
            }
        } else if (phase == Phase.FRONT) {
            anyRanOut |= task.ranOut();
            if (probes != null) {
                probes.add(task.caps[probes.capped], task.ranOut(), task.isProved());
                work = blender == null ? 0 : probes.blendAroundLast(blender);
            }
            nextOnFront();
        } else {
            nextTie(subject + 1);
        }
        return work;
    }

    private void nextCorner(int from) {
        subject = from;
        while (subject < goals && finished[subject]) {
            subject++;
        }
        if (subject < goals) {
            phase = Phase.CORNERS;
            task.clear();
            task.begin(subject, goals == 1 && model.measures().isSum(0) ? Long.MAX_VALUE : effort);
            return;
        }
        archive.ranges(ranges);
        subject = 0;
        nextOnFront();
    }

    private void nextOnFront() {
        phase = Phase.FRONT;
        task.clear();
        double cap = probes == null || archive.size() == 0 ? Probes.NONE : probes.next();
        if (probes != null && cap != Probes.NONE) {
            task.caps[probes.capped] = cap;
            beginProbe(probes, cap);
        } else if (goals > 2 && archive.size() > 0 && subject++ < 2 * archive.frontSize()) {
            beginAtRandom();
        } else {
            deepenOrEnd();
        }
    }

    /** The ends of a continuous front are found exactly, and the plans between them closely. */
    private void beginProbe(Probes along, double cap) {
        if (along.stepped) {
            task.begin(along.minimised, effort);
            return;
        }
        archive.ranges(ranges);
        task.shares[along.minimised] = 1;
        task.shares[along.capped] = TRACE;
        task.beginRoughly(cap < Double.POSITIVE_INFINITY ? PRECISION : 0, effort);
    }

    /** Weights reach only the front's convex hull, so some goals are capped instead. */
    private void beginAtRandom() {
        task.shares[model.measures().centers()] = TRACE * TRACE;
        for (int goal = 0; goal < goals; goal++) {
            double draw = random.nextDouble();
            boolean capped = !model.measures().isSum(goal) || (isEasyToCap(goal) && random.nextInt(2) == 0);
            task.caps[goal] = capped
                    ? archive.least(goal) + draw * (archive.most(goal) - archive.least(goal))
                    : Double.POSITIVE_INFINITY;
            task.shares[goal] = !model.measures().isSum(goal) ? 0 : capped ? TRACE : TRACE + draw * draw;
        }
        task.beginRoughly(PRECISION, effort);
    }

    /** A cap on a mean would tie all scenarios together, and an assigner can cap deliveries only if it was built to. */
    private boolean isEasyToCap(int goal) {
        return !model.costs().isLinkSum(goal)
                || (model.measures().kind(goal) != Measure.Kind.SUM && (leads() || model.mayCapLinkSums()));
    }

    private void deepenOrEnd() {
        boolean unfinished = probes == null ? anyRanOut : probes.forgetUnfinished();
        boolean allProved = probes == null ? goals == 1 : probes.areProof();
        anyRanOut = false;
        for (int goal = 0; goal < goals; goal++) {
            unfinished |= !finished[goal];
            allProved &= proved[goal];
        }
        if (unfinished) {
            effort = Math.min(Long.MAX_VALUE / DEEPER / DEEPER, effort) * DEEPER;
            nextCorner(0);
        } else {
            exhaustive = allProved;
            nextTie(0);
        }
    }

    /** Equal plans are common where stock can lie anywhere, and else rare. */
    private long tieEffort() {
        return Math.max(
                Math.min(firstEffort(), MOST_SMALL_EFFORT),
                firstEffort() / (model.scenarios().holdsStock() ? 4 : 32));
    }

    /** With the goals held at a plan's values, minimises the first tie breaker. Where there is a portfolio, that is its job. */
    private void nextTie(int number) {
        List<Integer> tieBreakers = model.measures().tieBreakers();
        int count = probes == null ? (goals == 1 ? 1 : 0) : probes.stepped ? probes.count() + 1 : 0;
        Solution plan = null;
        subject = number - 1;
        while (plan == null && ++subject < count && archive.size() > 0 && !tieBreakers.isEmpty() && leads()) {
            plan = probes == null ? archive.plan(0) : probes.newPlanAt(subject);
        }
        phase = plan == null ? Phase.DONE : Phase.TIES;
        if (plan != null) {
            task.clear();
            for (int goal = 0; goal < goals; goal++) {
                task.caps[goal] = plan.value(goal) * (1 + TIE);
            }
            task.begin(tieBreakers.get(0), tieEffort());
        }
    }
}
