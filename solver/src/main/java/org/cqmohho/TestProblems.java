package org.cqmohho;

import java.util.List;
import org.cqmohho.internal.problems.Catalog;
import org.cqmohho.internal.problems.TestProblem;
import org.cqmohho.internal.search.Signature;
import org.cqmohho.internal.simd.Box;

/** The built-in benchmark problems, by name. Thread-safe, as are the problems; each call allocates its result. */
public final class TestProblems {
    private TestProblems() {}

    /** Returns the known names, such as {@code zdt1} and {@code shifted-zdt1}. */
    public static List<String> names() {
        return Catalog.names();
    }

    /**
     * Returns a problem at its usual size.
     *
     * @throws IllegalArgumentException if the name is unknown; the message lists the known ones
     */
    public static Problem named(String name) {
        return problemOf(Catalog.named(name));
    }

    /**
     * Returns a problem with another number of variables, and the same front.
     *
     * @throws IllegalArgumentException if the name is unknown, or the problem cannot have that size
     */
    public static Problem named(String name, int variables) {
        return problemOf(Catalog.named(name).withVariables(variables));
    }

    /** Computes points spread over a problem's true front: a row of objectives for each. */
    public static double[][] referenceFront(String name) {
        return Catalog.named(name).referenceFront();
    }

    private static Problem problemOf(TestProblem test) {
        return new Problem(
                Signature.plain(new Box(test.lower(), test.upper()), test.objectives(), test.constraints()),
                new Problem.Model((count, x, f, g) -> test.evaluate(x, f, g), test::evaluation));
    }
}
