package org.cqmohho.cli.tasks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cqmohho.cases.internal.input.CaseReader;
import org.cqmohho.cases.internal.input.CaseRequest;
import org.cqmohho.cases.internal.input.LoadedCase;
import org.cqmohho.cases.internal.input.ReadingHints;
import org.cqmohho.cases.internal.input.plans.PlanFile;
import org.cqmohho.cases.internal.table.Findings;
import org.cqmohho.cases.internal.table.Reading;
import org.cqmohho.cli.io.Monitor;
import org.cqmohho.cli.result.ResultFormat;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.SitingCase;

/** A user's plan, feasible or not, with its case and every file that was read. */
public record GivenPlan(LoadedCase loaded, Plan plan, List<Path> files) {
    /** Where the case and the plan lie. */
    public record Request(CaseRequest source, Path plan, Invocation invocation) {}

    static GivenPlan read(Request request, Monitor monitor) {
        LoadedCase loaded = CaseReader.read(request.source(), monitor);
        Reading reading = loaded.reading().sequel();
        Findings findings = reading.findings();
        try {
            IdleSettings.of(loaded).forEach(findings::warn);
            monitor.step("Reading the plan");
            SitingCase sitingCase = loaded.sitingCase();
            PlanFile file = PlanFile.read(
                    request.plan(), sitingCase, ResultFormat.of(sitingCase).hasShares(), reading);
            file.flags()
                    .flatMap(flags -> request.invocation().missingFrom(flags, request.plan(), loaded))
                    .ifPresent(findings::warn);
            Plan plan = file.plan();
            ReadingHints.idle(reading).forEach(findings::warn);
            List<Path> files = new ArrayList<>(loaded.files());
            files.add(request.plan());
            return new GivenPlan(loaded, plan, files);
        } finally {
            findings.warnings().forEach(monitor::warning);
        }
    }

    public SitingCase sitingCase() {
        return loaded.sitingCase();
    }
}
