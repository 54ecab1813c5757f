package org.cqmohho.bench.speed;

import java.nio.file.Path;
import java.util.function.DoubleSupplier;
import java.util.function.UnaryOperator;
import org.cqmohho.cases.CaseLoader;
import org.cqmohho.siting.SitingCase;
import org.cqmohho.siting.SitingFront;
import org.cqmohho.siting.SitingSolver;

/** Solves a case into one front, with the next seed each time. */
final class CaseSolves implements DoubleSupplier {
    private final SitingSolver solver;
    private final SitingFront front;
    private long seed;

    CaseSolves(Path folder, UnaryOperator<SitingSolver.Builder> settings) {
        SitingCase sitingCase = CaseLoader.read(folder).sitingCase();
        solver = settings.apply(SitingSolver.builder(sitingCase)).build();
        front = solver.newFront();
    }

    @Override
    public double getAsDouble() {
        return solver.solveInto(++seed, front).size();
    }
}
