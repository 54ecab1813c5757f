package org.cqmohho.cli.optimize;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.cqmohho.cli.error.NoPlanException;
import org.cqmohho.cli.io.OutputFolder;
import org.cqmohho.cli.optimize.log.EvaluationLog;
import org.cqmohho.cli.optimize.problem.Evaluated;
import org.cqmohho.cli.optimize.program.ProgramLog;

/**
 * The files and summary of a program's run.
 *
 * @param hasProgramLog whether the program printed anything beside its answers
 */
record ProgramOutcome(ProgramResult result, Path folder, boolean hasProgramLog) implements Outcome {
    static final String REPORT = "report.html";

    @Override
    public void write(OutputFolder.Batch batch) {
        batch.write(FRONT, new FrontFile(result)::writeTo);
        batch.writeBytes(REPORT, stream -> ProgramReport.write(result, stream));
    }

    @Override
    public void print(PrintWriter out) {
        new ResultPrinter(result, out).print();
        FlagsToPaste.of(result).forEach(out::println);
        out.println("Wrote " + FRONT + ", " + EvaluationLog.FILE + (hasProgramLog ? ", " + ProgramLog.FILE : "")
                + " and " + REPORT + " to " + folder);
    }

    @Override
    public void requireFeasible() {
        if (!result.front().isEmpty()) {
            return;
        }
        Evaluated nearest = result.nearest().orElseThrow();
        boolean proved = result.exhaustive() && result.failures().isEmpty();
        throw new NoPlanException(
                (proved ? "no point is feasible" : "no feasible point was found, though there may be one")
                        + ". The nearest is "
                        + (nearest.number() == 0 ? "a row of --from" : "evaluation " + nearest.number())
                        + ", which breaks " + result.broken(nearest)
                        + ". A constraint is met where it is at most 0, and an equality within its tolerance of 0.");
    }
}
