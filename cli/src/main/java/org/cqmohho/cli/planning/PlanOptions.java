package org.cqmohho.cli.planning;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cqmohho.cases.internal.input.LoadedCase;
import org.cqmohho.cases.internal.table.Reading;
import org.cqmohho.cli.options.CaseOptions;
import org.cqmohho.siting.Plan;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The case and the user's plan, as {@code evaluate} and {@code stress} take them. */
final class PlanOptions {
    @Parameters(arity = "0..1", paramLabel = "CASE", description = "A folder of tables, or an .xlsx workbook.")
    @Nullable
    Path casePath;

    @Option(
            names = "--plan",
            required = true,
            paramLabel = "FILE",
            description = "A table with the columns site and center, such as the plan.csv of solve.")
    Path planPath = Path.of("");

    @Mixin
    CaseOptions caseOptions;

    /** A plan, feasible or not, with its case and every file that was read. */
    record GivenPlan(LoadedCase loaded, Plan plan, List<Path> files) {}

    GivenPlan load(CommandSpec command) {
        PrintWriter err = command.commandLine().getErr();
        LoadedCase loaded = caseOptions.load(casePath, err);
        Reading reading = caseOptions.reading();
        try {
            IdleSettings.of(loaded).forEach(reading.findings()::warn);
            Plan plan = PlanReader.read(
                    planPath,
                    loaded.sitingCase(),
                    reading,
                    flags -> new CaseFlags(command)
                            .missingFrom(flags, planPath, loaded)
                            .ifPresent(reading.findings()::warn));
            caseOptions.idleAnswers().forEach(reading.findings()::warn);
            List<Path> files = new ArrayList<>(loaded.files());
            files.add(planPath);
            return new GivenPlan(loaded, plan, files);
        } finally {
            reading.findings().warnings().forEach(warning -> err.println("warning: " + warning));
        }
    }
}
