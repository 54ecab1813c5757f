package org.cqmohho.cli.optimize;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.cqmohho.Front;
import org.cqmohho.TestProblems;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.io.OutputFolder;
import org.cqmohho.cli.io.TextTable;
import org.cqmohho.cli.options.ProblemNames;
import org.cqmohho.cli.result.Indicator;
import org.cqmohho.indicators.ReferenceFront;

/** A test problem's front, and its indicators against the true one. */
record TestProblemOutcome(String name, OptimizeRequest request, Front front) implements Outcome {
    @Override
    public void write(OutputFolder.Batch batch) {
        batch.write(FRONT, this::writeFront);
    }

    @Override
    public void print(PrintWriter out) {
        RunFlags flags = request.flags();
        out.println(name + " by " + flags.given().algorithm().id() + ", seed " + flags.seed() + ": " + front.size()
                + " points after " + Figures.count(front.evaluations()) + " evaluations in "
                + Figures.rounded(front.elapsedNanos() / 1e9, 2) + " s (stopped by "
                + front.stopReason().id() + ").");
        ReferenceFront reference = ReferenceFront.of(TestProblems.referenceFront(name));
        double[][] points = front.objectives();
        for (Indicator indicator : Indicator.values()) {
            out.println(TextTable.line(indicator.title(), Figures.rounded(indicator.of(points, reference), 6)));
        }
        out.println("Wrote " + request.out().resolve(FRONT));
    }

    private void writeFront(Writer out) throws IOException {
        out.write(String.join(",", ProblemNames.numbered("f", front.objectiveCount())) + ",");
        out.write(String.join(",", ProblemNames.numbered("x", front.variableCount())) + "\n");
        for (int point = 0; point < front.size(); point++) {
            out.write(DoubleStream.concat(Arrays.stream(front.objectives(point)), Arrays.stream(front.variables(point)))
                    .mapToObj(Figures::exactReal)
                    .collect(Collectors.joining(",", "", "\n")));
        }
    }
}
