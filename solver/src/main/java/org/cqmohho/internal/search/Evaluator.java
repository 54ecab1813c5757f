package org.cqmohho.internal.search;

import java.util.Arrays;

/** Evaluates rows and charges the budget, in pieces that the workers share and between which it may be interrupted. */
public final class Evaluator implements Workers.Task {
    /** Pieces of a batch for each worker: enough to even out their costs. */
    private static final int PIECES_PER_WORKER = 4;

    private final Evaluation[] evaluations;
    private final Workers workers;
    private final Trials trials;
    private final Budget budget;
    private final int[] evaluatedByWorker;
    private int rows;
    private int rowsPerPiece;

    public Evaluator(Evaluation[] evaluations, Workers workers, Trials trials, Budget budget) {
        this.trials = trials;
        this.evaluations = evaluations;
        this.workers = workers;
        this.budget = budget;
        evaluatedByWorker = new int[evaluations.length];
    }

    /** Evaluates the first {@code count} rows. Those that an interruption or an exception leaves out are hopeless. */
    public void evaluate(int count) {
        rows = count;
        rowsPerPiece = rowsPerPiece();
        Arrays.fill(evaluatedByWorker, 0);
        trials.points().setHopeless(0, count);
        try {
            if (evaluations.length == 1 && rowsPerPiece == 1) {
                evaluateInTurn();
            } else {
                workers.run((rows + rowsPerPiece - 1) / rowsPerPiece, this);
            }
        } finally {
            for (int evaluated : evaluatedByWorker) {
                budget.spend(evaluated);
            }
        }
    }

    @Override
    public void run(int worker, int piece) {
        int from = piece * rowsPerPiece;
        int to = Math.min(rows, from + rowsPerPiece);
        boolean veryFirst = piece == 0 && budget.evaluations() == 0;
        if (veryFirst || !budget.isInterrupted()) {
            evaluations[worker].evaluate(trials, from, to);
            evaluatedByWorker[worker] += to - from;
        }
    }

    /** Gives the executor its threads back. */
    public void release() {
        workers.release();
    }

    /** The same for one thread and a function of one point, where the cost of handing out pieces would show. */
    private void evaluateInTurn() {
        Evaluation evaluation = evaluations[0];
        int owed = budget.evaluations() == 0 ? 1 : 0;
        int done = 0;
        try {
            for (; done < rows && (done < owed || !budget.isInterrupted()); done++) {
                evaluation.evaluate(trials, done, done + 1);
            }
        } finally {
            evaluatedByWorker[0] = done;
        }
    }

    private int rowsPerPiece() {
        if (!evaluations[0].isBatched()) {
            return 1;
        }
        return Math.max(1, evaluations.length == 1 ? rows : rows / (PIECES_PER_WORKER * evaluations.length));
    }
}
