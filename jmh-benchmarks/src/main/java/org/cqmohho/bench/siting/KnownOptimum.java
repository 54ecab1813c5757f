package org.cqmohho.bench.siting;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.SitingCase;

/** A case folder whose settings ask for one goal, and whose reference.json gives that goal's best known value. */
record KnownOptimum(String name, SitingCase sitingCase, Goal goal, double value) {
    static KnownOptimum in(Path folder) throws IOException {
        SitingCase sitingCase = CaseFolders.read(folder);
        Goal goal = sitingCase.question().goals().get(0);
        double value = new ObjectMapper()
                .readTree(folder.resolve("reference.json").toFile())
                .path("best")
                .path(goal.id())
                .asDouble(Double.NaN);
        if (sitingCase.question().goals().size() > 1 || Double.isNaN(value)) {
            throw new IOException(folder + " must ask for one goal, and have its value under 'best' in reference.json");
        }
        return new KnownOptimum(folder.getFileName().toString(), sitingCase, goal, value);
    }

    boolean isMatchedBy(double found) {
        return found <= value * (1 + ExactSolver.TOLERANCE);
    }

    /** How far a value is above it, in percent. */
    double gap(double found) {
        return 100 * (found / value - 1);
    }
}
