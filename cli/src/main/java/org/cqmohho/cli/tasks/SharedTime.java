package org.cqmohho.cli.tasks;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Shares one time limit among the searches of a command. Its clock starts with the first of them. */
final class SharedTime {
    /** Each search gets at least this share of the limit, so that a late one still has an answer. */
    private static final double LEAST_SHARE = 0.2;

    private final SearchRequest request;
    private @Nullable Long startNanos;

    SharedTime(SearchRequest request) {
        this.request = request;
    }

    /** Returns the request for a search that starts now, and may take this share of the time that is left. */
    SearchRequest take(double share) {
        long now = System.nanoTime();
        long start = startNanos == null ? now : startNanos;
        startNanos = start;
        return request.settings()
                .timeLimit()
                .map(Duration::toNanos)
                .map(limit -> Math.max(LEAST_SHARE * limit, share * (limit - (now - start))))
                .map(nanos -> request.withTimeLimit(Duration.ofNanos(Math.max(1, nanos.longValue()))))
                .orElse(request);
    }
}
