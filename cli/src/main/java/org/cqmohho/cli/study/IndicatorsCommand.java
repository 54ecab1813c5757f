package org.cqmohho.cli.study;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.cqmohho.TestProblems;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.input.ReadingHints;
import org.cqmohho.cases.internal.table.Reading;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cases.internal.text.Wording;
import org.cqmohho.cli.error.ExitCode;
import org.cqmohho.cli.io.TextTable;
import org.cqmohho.cli.options.ProblemNames;
import org.cqmohho.cli.options.TextOptions;
import org.cqmohho.cli.result.Indicator;
import org.cqmohho.indicators.Indicators;
import org.cqmohho.indicators.ReferenceFront;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cqmohho indicators}. */
@Command(name = "indicators", description = "Score a front from any tool: GD, IGD, IGD+, hypervolume and spacing.")
@SuppressWarnings("NullAway.Init")
public final class IndicatorsCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FRONT", description = "A table with a row for each point. All objectives are minimised.")
    Path frontFile;

    @Option(
            names = "--reference",
            required = true,
            paramLabel = "FILE",
            description = "The best known front, or the name of a test problem, such as zdt1.")
    Path referenceFile;

    @Option(
            names = "--objectives",
            split = ",",
            paramLabel = "COLUMN",
            description = "FRONT's objective columns, by name or number. Default: f1, f2, ..., or else all.")
    List<String> objectives = List.of();

    @Option(
            names = {"--normalise", "--normalize"},
            description = "Measure distances with each objective scaled to the reference's range.")
    boolean normalise;

    @Option(
            names = "--corner",
            split = ",",
            paramLabel = "VALUE",
            description = "Take hypervolume in the objectives' own units, up to this point, in the reference's order.")
    double[] corner = {};

    @Mixin
    TextOptions text;

    @Override
    public Integer call() {
        Reading reading = text.reading();
        FrontFile front = FrontFile.read(frontFile, objectives, reading);
        FrontFile best = reference(reading);
        requireSameObjectives(front, best);
        PrintWriter err = spec.commandLine().getErr();
        ReadingHints.idle(reading).forEach(reading.findings()::warn);
        reading.findings().warnings().forEach(warning -> err.println("warning: " + warning));
        warnOfDominated(frontFile, front, err);
        warnOfDominated(referenceFile, best, err);
        double[][] targets = best.points();
        print(front.inOrderOf(best), normalise ? ReferenceFront.normalised(targets) : ReferenceFront.of(targets));
        return ExitCode.DONE;
    }

    private void print(FrontFile front, ReferenceFront reference) {
        PrintWriter out = spec.commandLine().getOut();
        out.println(TextTable.line("Objectives", String.join(", ", front.names())));
        out.println(TextTable.line("Points", Integer.toString(front.points().length)));
        for (Indicator indicator : Indicator.values()) {
            double value = indicator == Indicator.HV && corner.length > 0
                    ? Indicators.hypervolume(front.points(), corner)
                    : indicator.of(front.points(), reference);
            out.println(TextTable.line(indicator.title(), Figures.exactReal(value)));
        }
    }

    private FrontFile reference(Reading reading) {
        if (Files.exists(referenceFile)) {
            return FrontFile.read(referenceFile, List.of(), reading);
        }
        String problem = ProblemNames.find(referenceFile.toString())
                .orElseThrow(() -> ProblemNames.unknown(referenceFile.toString(), "file"));
        double[][] points = TestProblems.referenceFront(problem);
        return new FrontFile(ProblemNames.numbered("f", points[0].length), points);
    }

    private void requireSameObjectives(FrontFile front, FrontFile best) {
        int count = front.names().size();
        if (count != best.names().size()) {
            throw new BadInputException(frontFile + " has " + count + " objectives (" + Wording.some(front.names(), 6)
                    + "), but " + referenceFile + " has " + best.names().size() + " (" + Wording.some(best.names(), 6)
                    + "). Head the objectives f1, f2 and so on, or choose the front's with --objectives.");
        }
        if (corner.length > 0
                && (corner.length != count || !Arrays.stream(corner).allMatch(Double::isFinite))) {
            throw new BadInputException("--corner needs " + count + " numbers, one for each objective.");
        }
    }

    private static void warnOfDominated(Path file, FrontFile front, PrintWriter err) {
        int needless = front.points().length - Indicators.nonDominated(front.points()).length;
        if (needless > 0) {
            err.println(
                    "warning: " + file + ": " + needless + " of " + front.points().length
                            + " points are dominated or repeated. They count as they are. Negate an objective that you maximise.");
        }
    }
}
