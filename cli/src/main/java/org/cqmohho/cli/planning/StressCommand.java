package org.cqmohho.cli.planning;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.roads.Roads;
import org.cqmohho.cases.internal.text.Wording;
import org.cqmohho.cli.io.OutputFolder;
import org.cqmohho.cli.result.Safety;
import org.cqmohho.cli.result.StressCsv;
import org.cqmohho.siting.Assessment;
import org.cqmohho.siting.CenterLoss;
import org.cqmohho.siting.Depot;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.Reliability;
import org.cqmohho.siting.SitingCase;
import org.cqmohho.siting.Stress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code cqmohho stress}. */
@Command(name = "stress", description = "Find what breaks a plan: a lost center, more demand, or bad luck.")
public final class StressCommand implements Runnable {
    private static final String FILE = "stress.csv";
    private static final int MOST_SAMPLES = 10_000_000;

    @Spec
    CommandSpec spec;

    @Option(names = "--out", paramLabel = "DIR", description = "Write a row for each open center to DIR/" + FILE + ".")
    @Nullable
    Path outPath;

    @Option(
            names = "--samples",
            paramLabel = "N",
            description =
                    "Draws of all demands and capacities. Default: 10000, or fewer for a large plan, as in solve.")
    @Nullable
    Integer samples;

    @Option(names = "--seed", paramLabel = "N", description = "Decides the draws. Default: 1.")
    long seed = Safety.USUAL_SEED;

    @Mixin
    PlanOptions planOptions;

    @Override
    public void run() {
        if (samples != null && (samples < 1 || samples > MOST_SAMPLES)) {
            throw new BadInputException(
                    "--samples must be from 1 to " + Wording.count(MOST_SAMPLES) + ", not " + samples + ".");
        }
        PlanOptions.GivenPlan given = planOptions.load(spec);
        SitingCase sitingCase = given.loaded().sitingCase();
        OutputFolder folder = outPath == null
                ? null
                : OutputFolder.prepare(
                        outPath,
                        List.of(FILE),
                        given.files(),
                        spec.commandLine().getErr());
        Assessment assessment = sitingCase.assess(given.plan());
        if (!assessment.isFeasible()) {
            throw Violations.ofPlan(assessment);
        }
        Stress stress = Stress.of(sitingCase, given.plan());
        List<CenterLoss> losses = stress.losses();
        Reliability reliability = stress.reliability(samples == null ? Safety.usualSamples(stress) : samples, seed);
        warnOfIdleFlags(sitingCase.question(), stress);

        PrintWriter out = spec.commandLine().getOut();
        SummaryPrinter.printCase(given.loaded(), out);
        StressPrinter printer = new StressPrinter(sitingCase.question(), stress, out);
        printer.printLosses(losses);
        printer.printHeadroom();
        printer.printSafety(new Safety(sitingCase, stress.depots(), reliability));
        ServicePrinter.printCaveats(sitingCase, given.plan(), out);
        if (given.loaded().linkSource() instanceof Roads roads) {
            CriticalRoadsPrinter.print(roads, sitingCase, given.plan(), out);
        }
        if (folder != null) {
            save(sitingCase.question(), losses, reliability, folder);
            out.println();
            out.println("Wrote " + folder.path().resolve(FILE) + ".");
        }
    }

    private void warnOfIdleFlags(Question question, Stress stress) {
        IdleFlags idle = new IdleFlags(spec);
        if (stress.depots().stream().noneMatch(Depot::canOverflow)) {
            idle.unused("no draw can make a center of this plan overflow", List.of("--samples", "--seed"));
        }
        if (!question.measures().contains(Goal.UNCOVERED)) {
            idle.unused("'uncovered' is no goal and has no limit", List.of("--within"));
        }
        idle.warnings().forEach(warning -> spec.commandLine().getErr().println("warning: " + warning));
    }

    private static void save(Question question, List<CenterLoss> losses, Reliability reliability, OutputFolder folder) {
        try (OutputFolder.Batch batch = folder.begin()) {
            batch.write(FILE, writer -> StressCsv.write(question, losses, reliability, writer));
            batch.commit();
        }
    }
}
