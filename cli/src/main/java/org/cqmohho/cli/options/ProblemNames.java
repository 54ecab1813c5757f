package org.cqmohho.cli.options;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cqmohho.TestProblems;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.text.Wording;

/** The test problems' names, for arguments, help and shell completion. */
public final class ProblemNames implements Iterable<String> {
    public static Optional<String> find(String typed) {
        return TestProblems.names().stream()
                .filter(typed.strip()::equalsIgnoreCase)
                .findFirst();
    }

    /** Turns "all" into every name, and leaves any other word as it is. */
    public static Stream<String> expand(String typed) {
        return typed.equalsIgnoreCase("all") ? TestProblems.names().stream() : Stream.of(typed);
    }

    /** The error for an argument that names neither a test problem nor the other thing that it might. */
    public static BadInputException unknown(String typed, String other) {
        return new BadInputException("no " + other + " or test problem is called " + Wording.quote(typed)
                + ". The test problems are: " + String.join(", ", TestProblems.names()) + ".");
    }

    /** Column names such as f1, f2. */
    public static List<String> numbered(String letter, int count) {
        return IntStream.rangeClosed(1, count).mapToObj(k -> letter + k).toList();
    }

    @Override
    public Iterator<String> iterator() {
        return TestProblems.names().iterator();
    }
}
