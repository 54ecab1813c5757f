package org.cqmohho.cli.study.runs;

import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import org.cqmohho.Optimizer;
import org.cqmohho.ParetoArchive;
import org.cqmohho.Problem;
import org.cqmohho.ProblemBuilder;
import org.cqmohho.SolverSettings;
import org.cqmohho.Variable;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cli.study.code.UserClass;

/**
 * One run of an outside algorithm. It sees the problem only through here, so its budget holds and its front has only
 * points that were evaluated. Keeping that front is not counted as its time.
 */
final class Referee {
    private static final int BATCH = 256;

    private final UserClass algorithm;
    private final Problem problem;
    private final SolverSettings settings;
    private final Recorder recorder;
    private final ParetoArchive archive;
    private final long mostEvaluations;
    private final double mostSeconds;
    private final Variable[] variables;
    private final double[] point;

    /** Feasible results that the archive has yet to see. Offering them in batches spares two readings of the clock each. */
    private final double[][] waiting;

    private int waitingCount;
    private long evaluations;
    private long startNanos;
    private boolean ended;

    /** An error, so that an algorithm which catches the exceptions of its function still ends. */
    private static final class BudgetSpent extends Error {
        private static final long serialVersionUID = 1;

        BudgetSpent() {
            super("The budget is spent", null, false, false);
        }
    }

    Referee(UserClass algorithm, Problem problem, SolverSettings settings, Recorder recorder) {
        if (settings.iterations().isPresent()) {
            throw new BadInputException("nobody can count the iterations of " + algorithm.name()
                    + ". Compare it at equal --evaluations or --time-limit.");
        }
        this.algorithm = algorithm;
        this.problem = problem;
        this.settings = settings;
        this.recorder = recorder;
        archive = new ParetoArchive(problem.objectives(), settings.archive());
        mostEvaluations = settings.evaluations().orElse(Long.MAX_VALUE);
        mostSeconds = settings.timeLimit().map(Duration::toNanos).orElse(Long.MAX_VALUE) / 1e9;
        variables = new Variable[problem.variables()];
        Arrays.setAll(variables, problem::variable);
        point = new double[problem.variables()];
        waiting = new double[BATCH][problem.objectives()];
    }

    Run run(long seed) {
        Optimizer optimizer = algorithm.newOptimizer();
        Problem counted = counted();
        return algorithm.call(() -> {
            startNanos = System.nanoTime();
            try {
                optimizer.search(counted, settings.withCancelWhen(this::isSpent), seed);
            } catch (BudgetSpent | RuntimeException thrown) {
                // An algorithm that evaluates on other threads passes the error on in a wrapper.
                if (!endsTheRun(thrown)) {
                    throw thrown;
                }
            }
            return finish(seed);
        });
    }

    private static boolean endsTheRun(Throwable thrown) {
        return thrown instanceof BudgetSpent || (thrown.getCause() != null && endsTheRun(thrown.getCause()));
    }

    private synchronized Run finish(long seed) {
        ended = true;
        if (evaluations == 0 && !isCutShort()) {
            throw new BadInputException(algorithm.name() + " evaluated no point. Call evaluate on the problem that"
                    + " search is given: the front is made of those points.");
        }
        long nanos = elapsedNanos();
        return recorder.finish(seed, evaluations, Run.UNKNOWN, nanos, front());
    }

    private Problem counted() {
        ProblemBuilder builder = Problem.builder().function(this::evaluate);
        for (int place = 0; place < variables.length; place += variables[place].places()) {
            builder.variable(variables[place]);
        }
        for (int objective = 0; objective < problem.objectives(); objective++) {
            String name = problem.objectiveNames().get(objective);
            builder = problem.isMaximized(objective) ? builder.maximize(name) : builder.minimize(name);
        }
        problem.constraintNames().forEach(builder::constraint);
        return builder.build();
    }

    private synchronized boolean isSpent() {
        return ended || evaluations >= mostEvaluations || isCutShort();
    }

    private boolean isCutShort() {
        return settings.cancelWhen().getAsBoolean()
                || (settings.timeLimit().isPresent() && recorder.seconds(elapsedNanos()) >= mostSeconds);
    }

    private synchronized void evaluate(double[] x, double[] f, double[] g) {
        if (isSpent()) {
            throw new BudgetSpent();
        }
        admit(x);
        Arrays.fill(f, Double.NaN);
        Arrays.fill(g, 0);
        problem.evaluate(point, f, g);
        evaluations++;
        if (isFeasible(g)) {
            double[] losses = waiting[waitingCount++];
            for (int objective = 0; objective < f.length; objective++) {
                losses[objective] = problem.isMaximized(objective) ? -f[objective] : f[objective];
            }
        }
        if (waitingCount == BATCH) {
            recorder.offTheClock(this::offerWaiting);
        }
        recorder.observe(evaluations, Run.UNKNOWN, elapsedNanos(), this::front);
    }

    /** Copies a point with its whole variables rounded, and refuses one that the built-in algorithms could not try. */
    private void admit(double[] x) {
        for (int place = 0; place < point.length; place++) {
            Variable variable = variables[place];
            point[place] = variable.type() == Variable.Type.REAL ? x[place] : Math.rint(x[place]);
            if (!(point[place] >= variable.lower() && point[place] <= variable.upper())) {
                throw new BadInputException(algorithm.name() + " evaluated " + variable.name() + " at " + x[place]
                        + ". Keep it from " + variable.lower() + " to " + variable.upper() + ".");
            }
        }
        for (int first = 0; first < point.length; first += variables[first].places()) {
            if (variables[first].isPermutation() && !hasEveryItem(first, variables[first].places())) {
                throw new BadInputException(algorithm.name() + " evaluated an order of " + variables[first].name()
                        + " with an item twice. Its places must hold each index once.");
            }
        }
    }

    private boolean hasEveryItem(int first, int items) {
        BitSet seen = new BitSet(items);
        for (int place = first; place < first + items; place++) {
            seen.set((int) point[place]);
        }
        return seen.cardinality() == items;
    }

    private static boolean isFeasible(double[] g) {
        for (double value : g) {
            if (!(value <= 0)) {
                return false;
            }
        }
        return true;
    }

    private void offerWaiting() {
        for (int at = 0; at < waitingCount; at++) {
            archive.offer(waiting[at]);
        }
        waitingCount = 0;
    }

    private double[][] front() {
        offerWaiting();
        return archive.points();
    }

    private long elapsedNanos() {
        return System.nanoTime() - startNanos;
    }
}
