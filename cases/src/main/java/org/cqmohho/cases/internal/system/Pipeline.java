package org.cqmohho.cases.internal.system;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Runs tasks on several threads, and hands their results to the submitting thread in the order of submission. Only a
 * few results wait at any time. What a task throws is thrown to the submitter.
 */
public final class Pipeline<T> implements AutoCloseable {
    private final ExecutorService workers;
    private final int mostPending;
    private final Consumer<T> receiver;
    private final Queue<CompletableFuture<T>> pending = new ArrayDeque<>();

    public Pipeline(int threads, Consumer<T> receiver) {
        this.receiver = receiver;
        mostPending = 2 * threads;
        workers = Executors.newFixedThreadPool(threads, task -> {
            Thread thread = new Thread(task, "cqmohho-pipeline");
            thread.setDaemon(true);
            return thread;
        });
    }

    public void submit(Supplier<T> task) {
        pending.add(CompletableFuture.supplyAsync(task, workers));
        if (pending.size() > mostPending) {
            receiveOldest();
        }
    }

    /** Waits for the results that are still due. */
    public void finish() {
        while (!pending.isEmpty()) {
            receiveOldest();
        }
    }

    @Override
    public void close() {
        workers.shutdownNow();
    }

    private void receiveOldest() {
        try {
            receiver.accept(pending.remove().join());
        } catch (CompletionException wrapped) {
            if (wrapped.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapped.getCause() instanceof RuntimeException failure ? failure : wrapped;
        }
    }
}
