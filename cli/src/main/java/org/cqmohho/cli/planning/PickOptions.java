package org.cqmohho.cli.planning;

import org.cqmohho.cli.tasks.PickRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which plan {@code solve} writes out and shows first. */
final class PickOptions {
    @Option(
            names = "--pick",
            paramLabel = "NAME",
            description =
                    "The plan to write out: balanced, ideal or any goal. Default: balanced, or unmet if that is a goal, or moved if it is the first.")
    @Nullable
    String pick;

    @Option(
            names = "--weights",
            paramLabel = "W,...",
            description = "Or pick by a weight for each goal, such as 3,1,0.")
    @Nullable
    String weights;

    PickRequest request() {
        return new PickRequest(pick, weights);
    }
}
