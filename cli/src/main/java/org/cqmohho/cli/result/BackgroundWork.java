package org.cqmohho.cli.result;

import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;

/** An answer that is looked for on a thread of its own, beside the writing of the first files. */
final class BackgroundWork<T> {
    private static final int MILLIS_BETWEEN_LOOKS = 20;

    private final String name;
    private final BooleanSupplier isOverdue;
    private final FutureTask<Optional<T>> task;

    BackgroundWork(String name, BooleanSupplier isOverdue, Callable<Optional<T>> work) {
        this.name = name;
        this.isOverdue = isOverdue;
        task = new FutureTask<>(work);
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        thread.start();
    }

    /** Waits for the answer until it is overdue. One that was given up stays empty, so that all files agree. */
    Optional<T> get() {
        while (true) {
            try {
                return task.get(MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException notYet) {
                if (isOverdue.getAsBoolean()) {
                    task.cancel(false);
                }
            } catch (CancellationException givenUp) {
                return Optional.empty();
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                throw new IllegalStateException(name + " was interrupted", interrupted);
            } catch (ExecutionException failed) {
                if (failed.getCause() instanceof Error error) {
                    throw error;
                }
                throw new IllegalStateException(name + " failed", failed);
            }
        }
    }

    boolean wasGivenUp() {
        return task.isCancelled();
    }
}
