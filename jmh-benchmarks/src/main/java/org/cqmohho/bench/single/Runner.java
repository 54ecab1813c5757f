package org.cqmohho.bench.single;

import java.util.function.LongConsumer;
import org.cqmohho.Front;
import org.cqmohho.KernelMode;
import org.cqmohho.Solver;
import org.cqmohho.bench.functions.Family;

/** An optimiser at fixed settings. */
interface Runner {
    String name();

    /** Returns what runs the trial, by seed, until it is solved or its budget is spent. */
    LongConsumer prepare(Trial trial);

    /** Ours, with all defaults but the budget. */
    record Ours(KernelMode kernels) implements Runner {
        @Override
        public String name() {
            return "cqmohho";
        }

        @Override
        public LongConsumer prepare(Trial trial) {
            Solver solver = Solver.builder(Family.problem(trial.variables, trial))
                    .kernels(kernels)
                    .evaluations(trial.budget())
                    .cancelWhen(trial::isSolved)
                    .build();
            Front front = solver.newFront();
            return seed -> solver.solveInto(seed, front);
        }
    }
}
