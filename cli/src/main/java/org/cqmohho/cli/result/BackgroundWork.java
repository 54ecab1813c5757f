package org.cqmohho.cli.result;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** An answer that is worked out on a thread of its own, beside the writing of the first files. */
final class BackgroundWork<T> {
    private final String name;
    private final FutureTask<T> task;

    BackgroundWork(String name, Callable<T> work) {
        this.name = name;
        task = new FutureTask<>(work);
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        thread.start();
    }

    /** Waits for the answer. */
    T get() {
        try {
            return task.get();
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
