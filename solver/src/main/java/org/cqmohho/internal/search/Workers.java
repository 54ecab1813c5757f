package org.cqmohho.internal.search;

import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Shares numbered items between the calling thread, worker 0, and helpers on the caller's executor.
 *
 * <p>The first {@link #run} hands the helpers to the executor, where they stay until {@link #release}; call that in a
 * {@code finally} block. The caller waits only for items that a helper has begun, so an executor that is busy,
 * refuses, or runs tasks on the spot cannot block it. Allocates nothing once made. One caller at a time.
 */
public final class Workers {
    /** The work on one item. No two calls run at once with the same worker. */
    public interface Task {
        void run(int worker, int item);
    }

    /** About as long as it takes to wake a parked thread. */
    private static final long SPIN_NANOS = 50_000;

    private static final Task NOTHING = (worker, item) -> {};

    private final Executor executor;
    private final Helper[] helpers;
    private final AtomicInteger unclaimed = new AtomicInteger();
    private final AtomicInteger unfinished = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private volatile @Nullable Thread caller;
    private volatile boolean callerParked;
    private volatile boolean recruited;

    // Published by the write to unclaimed, and read only by the holder of an unfinished item.
    private Task task = NOTHING;
    private int items;

    /** Makes {@code threads} workers, the caller among them. With one, the executor is never used. */
    public Workers(Executor executor, int threads) {
        this.executor = executor;
        helpers = new Helper[threads - 1];
        for (int index = 0; index < helpers.length; index++) {
            helpers[index] = new Helper(index + 1);
        }
    }

    public int threads() {
        return helpers.length + 1;
    }

    /** Runs the task on each item. If it throws, the items not yet begun are skipped and that is thrown as it is. */
    public void run(int items, Task task) {
        if (helpers.length == 0 || items < 2) {
            for (int item = 0; item < items; item++) {
                task.run(0, item);
            }
            return;
        }
        caller = Thread.currentThread();
        recruit();
        this.task = task;
        this.items = items;
        unfinished.set(items);
        unclaimed.set(items);
        wakeHelpers();
        work(0);
        awaitHelpers();
        Throwable thrown = failure.getAndSet(null);
        if (thrown != null) {
            Workers.<RuntimeException>rethrow(thrown);
        }
    }

    /** Gives the helpers' threads back to the executor. A later {@link #run} asks for them again. */
    public void release() {
        recruited = false;
        wakeHelpers();
    }

    private void recruit() {
        if (!recruited) {
            recruited = true;
            for (Helper helper : helpers) {
                helper.submit();
            }
        }
    }

    private void wakeHelpers() {
        for (Helper helper : helpers) {
            LockSupport.unpark(helper.parked);
        }
    }

    private void work(int worker) {
        for (int left = unclaimed.get(); left > 0; left = unclaimed.get()) {
            if (unclaimed.compareAndSet(left, left - 1)) {
                attempt(worker, items - left);
            }
        }
    }

    private void attempt(int worker, int item) {
        try {
            if (failure.get() == null) {
                task.run(worker, item);
            }
        } catch (Throwable thrown) {
            failure.compareAndSet(null, thrown);
        }
        if (unfinished.decrementAndGet() == 0 && callerParked) {
            LockSupport.unpark(caller);
        }
    }

    private void awaitHelpers() {
        long since = System.nanoTime();
        while (unfinished.get() > 0 && System.nanoTime() - since < SPIN_NANOS) {
            Thread.onSpinWait();
        }
        callerParked = true;
        while (unfinished.get() > 0) {
            LockSupport.park(this);
        }
        callerParked = false;
    }

    /** Throws even a checked exception unwrapped: other JVM languages throw those from any function. */
    @SuppressWarnings("unchecked")
    private static <T extends Throwable> void rethrow(Throwable thrown) throws T {
        throw (T) thrown;
    }

    private final class Helper implements Runnable {
        private final int worker;
        private final AtomicBoolean submitted = new AtomicBoolean();
        private volatile @Nullable Thread parked;

        Helper(int worker) {
            this.worker = worker;
        }

        void submit() {
            if (submitted.compareAndSet(false, true)) {
                try {
                    executor.execute(this);
                } catch (RejectedExecutionException refused) {
                    submitted.set(false);
                }
            }
        }

        @Override
        public void run() {
            // A solve that began while this helper was leaving did not submit it again, so it looks once more.
            do {
                while (isWanted()) {
                    work(worker);
                    awaitItems();
                }
                submitted.set(false);
            } while (isWanted() && submitted.compareAndSet(false, true));
        }

        private boolean isWanted() {
            Thread self = Thread.currentThread();
            return recruited && !self.equals(caller) && !self.isInterrupted();
        }

        private void awaitItems() {
            long since = System.nanoTime();
            while (isIdle() && System.nanoTime() - since < SPIN_NANOS) {
                Thread.onSpinWait();
            }
            parked = Thread.currentThread();
            if (isIdle()) {
                LockSupport.park(this);
            }
            parked = null;
        }

        private boolean isIdle() {
            return recruited && unclaimed.get() == 0;
        }
    }
}
