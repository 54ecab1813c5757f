package org.cqmohho.cli.tasks;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cqmohho.cli.io.OutputFolder;
import org.cqmohho.cli.report.planner.PlannerReport;
import org.cqmohho.cli.result.Appraisal;
import org.cqmohho.cli.result.ChangesCsv;
import org.cqmohho.cli.result.FrontCsv;
import org.cqmohho.cli.result.LayoutCsv;
import org.cqmohho.cli.result.OutcomesCsv;
import org.cqmohho.cli.result.PlanCsv;
import org.cqmohho.cli.result.PlanGeoJson;
import org.cqmohho.cli.result.ResultFormat;
import org.cqmohho.cli.result.ResultJson;
import org.cqmohho.cli.result.SizeLimits;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.SitingCase;
import org.jspecify.annotations.Nullable;

/** The files of one solve. */
final class ResultFiles {
    /** Every name that a solve may write. One that this solve does not is retired, lest it pass for this plan's. */
    static final List<String> NAMES = List.of(
            "result.json",
            "front.csv",
            "plan.csv",
            "layout.csv",
            "outcomes.csv",
            "changes.csv",
            "plan.geojson",
            "report.html",
            "brief.html");

    private final PlannerReport report;
    private final SizeLimits limits;
    private final SitingCase sitingCase;
    private final Plan plan;
    private final List<String> omissions = new ArrayList<>();
    private PlannerReport.@Nullable Pages pages;

    ResultFiles(PlannerReport report, SizeLimits limits) {
        this.report = report;
        this.limits = limits;
        sitingCase = report.outcome().sitingCase();
        plan = report.outcome().chosenPlan().plan();
    }

    /** Returns those of {@link #NAMES} that a solve of this case writes. */
    static List<String> namesFor(SitingCase sitingCase, boolean hasToday) {
        List<String> names = new ArrayList<>(NAMES);
        if (!LayoutCsv.suits(sitingCase)) {
            names.remove("layout.csv");
        }
        if (!ResultFormat.of(sitingCase).hasScenarios()) {
            names.remove("outcomes.csv");
        }
        if (!hasToday) {
            names.remove("changes.csv");
        }
        return names;
    }

    /** Returns what the files leave out. */
    List<String> write(OutputFolder folder, List<Path> inputs) {
        List<String> names = namesFor(sitingCase, report.appraisal().changes().isPresent());
        try (OutputFolder.Batch batch = folder.begin()) {
            for (String name : NAMES) {
                if (names.contains(name)) {
                    write(name, batch);
                } else {
                    batch.retire(name, inputs);
                }
            }
            batch.commit();
        }
        return omissions;
    }

    private void write(String name, OutputFolder.Batch batch) {
        String flags = report.saving().flags();
        Appraisal appraisal = report.appraisal();
        switch (name) {
            case "result.json" -> batch.write(name, out -> ResultJson.write(report.outcome(), report.run(), out));
            case "front.csv" -> batch.write(name, out -> FrontCsv.write(report.outcome(), out));
            case "plan.csv" -> batch.write(name, out -> PlanCsv.write(sitingCase, plan, flags, out));
            case "layout.csv" -> batch.write(name, out -> LayoutCsv.write(sitingCase, plan, flags, out));
            case "outcomes.csv" -> batch.write(name, out -> OutcomesCsv.write(appraisal.outcomes(), out));
            case "changes.csv" ->
                batch.write(
                        name,
                        out -> ChangesCsv.write(sitingCase, appraisal.changes().orElseThrow(), out));
            case "plan.geojson" -> batch.write(name, this::writeMap);
            case "report.html" -> batch.writeBytes(name, this::writeReport);
            case "brief.html" -> batch.writeBytes(name, out -> pages().brief().writeTo(out));
            default -> throw new IllegalStateException(name + " has no writer");
        }
    }

    private void writeMap(Writer out) throws IOException {
        PlanGeoJson.Routes routes = report.map()::route;
        PlanGeoJson.Detail detail = PlanGeoJson.detailWithin(limits, sitingCase, plan, routes);
        detail.omission().ifPresent(omissions::add);
        PlanGeoJson.write(sitingCase, plan, routes, detail, out);
    }

    private void writeReport(OutputStream out) throws IOException {
        pages().omission().ifPresent(omissions::add);
        pages().report().writeTo(out);
    }

    private PlannerReport.Pages pages() throws IOException {
        if (pages == null) {
            pages = report.within(limits);
        }
        return pages;
    }
}
