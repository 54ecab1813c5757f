package org.cqmohho.cli.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.cqmohho.AskAndTell;
import org.cqmohho.Front;
import org.cqmohho.Solver;
import org.cqmohho.cli.optimize.log.EvaluationLog;
import org.cqmohho.cli.optimize.problem.Evaluated;
import org.cqmohho.cli.optimize.problem.ProgramProblem;
import org.cqmohho.cli.optimize.program.ProgramCopy;
import org.cqmohho.cli.optimize.program.Supervisor;

/**
 * Asks a search for points, and tells it what the log or the program makes of them.
 *
 * <p>The log's points are put in place of those that the search asks for. They are the same points, unless another
 * release wrote the log or the search paces itself by a budget that has changed. Either way it learns from all of them.
 */
final class ProgramSearch implements AutoCloseable {
    private final ProgramProblem problem;
    private final EvaluationLog log;
    private final Executor executor;
    private final BooleanSupplier stopped;
    private final List<ProgramCopy> copies;
    private volatile boolean broken;
    private boolean incomplete;

    private record Request(long number, List<Double> x) {}

    ProgramSearch(
            ProgramProblem problem,
            EvaluationLog log,
            Supervisor supervisor,
            Executor executor,
            int threads,
            BooleanSupplier stopped) {
        this.problem = problem;
        this.log = log;
        this.executor = executor;
        this.stopped = stopped;
        copies = Stream.generate(() -> new ProgramCopy(supervisor, () -> broken || stopped.getAsBoolean()))
                .limit(threads)
                .toList();
    }

    /** Searches until the budget is spent or the run is stopped, but in any case through the whole log. */
    Front run(Solver solver, long seed, LongConsumer progress) {
        int variables = problem.places();
        double[] x = new double[solver.maxBatch() * variables];
        long logged = log.lastNumber();
        long asked = 0;
        try (AskAndTell search = solver.askAndTell(seed)) {
            for (int count; (count = search.ask(x)) > 0 && !(asked >= logged && stopped.getAsBoolean()); ) {
                List<Request> batch = new ArrayList<>();
                for (int point = 0; point < count; point++) {
                    double[] own = Arrays.copyOfRange(x, point * variables, (point + 1) * variables);
                    batch.add(new Request(++asked, Evaluated.key(own)));
                }
                evaluate(batch, progress);
                tell(search, batch);
            }
        }
        return solver.lastFront();
    }

    /** Whether the run was stopped with points of a batch left unevaluated. */
    boolean isIncomplete() {
        return incomplete;
    }

    @Override
    public void close() {
        copies.forEach(ProgramCopy::dismiss);
        copies.forEach(ProgramCopy::close);
    }

    private void evaluate(List<Request> batch, LongConsumer progress) {
        Queue<Request> unknown = new ConcurrentLinkedQueue<>();
        batch.stream().filter(request -> known(request).isEmpty()).forEach(unknown::add);
        CompletableFuture<?>[] shares = copies.stream()
                .limit(unknown.size())
                .map(copy -> CompletableFuture.runAsync(() -> work(copy, unknown, progress), executor))
                .toArray(CompletableFuture<?>[]::new);
        try {
            CompletableFuture.allOf(shares).join();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }

    private void work(ProgramCopy copy, Queue<Request> unknown, LongConsumer progress) {
        try {
            for (Request request; (request = unknown.poll()) != null; ) {
                copy.evaluate(request.number(), values(request)).ifPresent(log::add);
                progress.accept(request.number());
            }
        } catch (RuntimeException | Error failure) {
            broken = true;
            throw failure;
        }
    }

    private void tell(AskAndTell search, List<Request> batch) {
        int objectives = problem.objectives().size();
        int constraints = problem.constraints().size();
        double[] f = new double[batch.size() * objectives];
        double[] g = new double[batch.size() * constraints];
        Arrays.fill(f, Double.NaN);
        for (int point = 0; point < batch.size(); point++) {
            Evaluated known = known(batch.get(point)).orElse(null);
            if (known == null) {
                incomplete = true;
                continue;
            }
            if (!Evaluated.key(known.x()).equals(batch.get(point).x())) {
                search.substitute(point, known.x());
            }
            System.arraycopy(known.f(), 0, f, point * objectives, objectives);
            System.arraycopy(known.g(), 0, g, point * constraints, constraints);
        }
        search.tell(f, g);
    }

    private Optional<Evaluated> known(Request request) {
        return log.get(request.number()).or(() -> log.earlierAt(values(request)));
    }

    private static double[] values(Request request) {
        return request.x().stream().mapToDouble(Double::doubleValue).toArray();
    }
}
