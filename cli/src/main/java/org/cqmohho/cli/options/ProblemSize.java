package org.cqmohho.cli.options;

import java.util.OptionalInt;
import org.cqmohho.Problem;
import org.cqmohho.TestProblems;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that resizes test problems. */
public final class ProblemSize {
    @Option(names = "--variables", paramLabel = "N", description = "A test problem's size, instead of its usual one.")
    @Nullable
    Integer variables;

    public OptionalInt variables() {
        return variables == null ? OptionalInt.empty() : OptionalInt.of(variables);
    }

    public Problem problem(String name) {
        return variables == null ? TestProblems.named(name) : TestProblems.named(name, variables);
    }
}
