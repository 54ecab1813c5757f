package org.cqmohho.tune;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import org.jspecify.annotations.Nullable;

/**
 * Keeps workers busy with a tuner's trials. Only the calling thread touches the tuner. It chooses a few trials ahead,
 * so that a worker that ends one need not wait for the next. Runs once.
 */
final class Dispatcher {
    private record Outcome(
            Trial trial,
            Optional<Measurement> measurement,
            @Nullable Throwable thrown) {}

    private final Tuner tuner;
    private final Tuner.Instrument instrument;
    private final Executor executor;
    private final int mostOut;
    private final BlockingQueue<Outcome> outcomes = new LinkedBlockingQueue<>();

    // Both are guarded by this.
    private final Queue<Trial> ready = new ArrayDeque<>();
    private final Deque<Integer> idle = new ArrayDeque<>();

    private int out;
    private boolean interrupted;
    private @Nullable Throwable thrown;

    Dispatcher(Tuner tuner, Tuner.Instrument instrument, Executor executor, int threads) {
        this.tuner = tuner;
        this.instrument = instrument;
        this.executor = threads == 1 ? Runnable::run : executor;
        mostOut = threads == 1 ? 1 : threads + 1 + threads / 4;
        for (int worker = 0; worker < threads; worker++) {
            idle.add(worker);
        }
    }

    void run() {
        for (boolean going = true; going; ) {
            for (Outcome outcome; (outcome = outcomes.poll()) != null; ) {
                take(outcome);
            }
            Optional<Trial> next = out < mostOut && thrown == null && !interrupted ? tuner.ask() : Optional.empty();
            going = next.isPresent() || out > 0;
            if (next.isPresent()) {
                hand(next.get());
            } else if (going) {
                await();
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown != null) {
            throw thrown instanceof RuntimeException failure ? failure : new IllegalStateException(thrown);
        }
    }

    private void hand(Trial trial) {
        out++;
        Integer worker;
        synchronized (this) {
            ready.add(trial);
            worker = idle.pollFirst();
        }
        if (worker != null) {
            try {
                executor.execute(() -> work(worker));
            } catch (RejectedExecutionException refused) {
                work(worker);
            }
        }
    }

    private void work(int worker) {
        for (Trial trial; (trial = nextFor(worker)) != null; ) {
            try {
                outcomes.add(new Outcome(trial, instrument.measure(worker, trial), null));
            } catch (Throwable failure) {
                outcomes.add(new Outcome(trial, Optional.empty(), failure));
            }
        }
    }

    private synchronized @Nullable Trial nextFor(int worker) {
        if (ready.isEmpty()) {
            idle.addFirst(worker);
        }
        return ready.poll();
    }

    private void await() {
        try {
            take(outcomes.take());
        } catch (InterruptedException interruption) {
            interrupted = true;
        }
    }

    private void take(Outcome outcome) {
        out--;
        thrown = thrown != null ? thrown : outcome.thrown();
        try {
            outcome.measurement()
                    .ifPresentOrElse(
                            values -> tuner.tell(outcome.trial(), values.f(), values.g()),
                            () -> tuner.giveUp(outcome.trial()));
        } catch (IllegalArgumentException wrongLengths) {
            thrown = wrongLengths;
            tuner.giveUp(outcome.trial());
        }
        if (interrupted || tuner.isHalted()) {
            withdrawReady();
        }
    }

    private synchronized void withdrawReady() {
        for (Trial trial; (trial = ready.poll()) != null; out--) {
            tuner.giveUp(trial);
        }
    }
}
