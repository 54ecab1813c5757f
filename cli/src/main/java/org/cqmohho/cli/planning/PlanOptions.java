package org.cqmohho.cli.planning;

import java.nio.file.Path;
import org.cqmohho.cli.options.CaseOptions;
import org.cqmohho.cli.tasks.GivenPlan;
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
            description = "A table of site and center, a layout of center and perhaps stock, or a result.json.")
    Path planPath = Path.of("");

    @Mixin
    CaseOptions caseOptions;

    GivenPlan.Request request(CommandSpec command) {
        return new GivenPlan.Request(caseOptions.request(casePath), planPath, Invocations.of(command));
    }
}
