package org.cqmohho.internal.problems;

import java.util.ArrayList;
import java.util.List;

/** All test problems, by name. Constructing one must be cheap, as a look-up constructs them all. */
public final class Catalog {
    private Catalog() {}

    private static List<TestProblem> all() {
        List<TestProblem> problems = new ArrayList<>();
        problems.addAll(Zdt.all());
        problems.addAll(Dtlz.all());
        problems.addAll(Uf.all());
        problems.addAll(Rotated.all());
        problems.addAll(Far.all());
        problems.addAll(Constrained.all());
        return problems;
    }

    public static List<String> names() {
        return all().stream().map(TestProblem::name).toList();
    }

    public static TestProblem named(String name) {
        for (TestProblem problem : all()) {
            if (problem.name().equalsIgnoreCase(name.strip())) {
                return problem;
            }
        }
        throw new IllegalArgumentException("Unknown test problem '" + name + "'. Known: " + String.join(", ", names()));
    }
}
