package org.cqmohho.cli.tasks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.input.CaseReader;
import org.cqmohho.cases.internal.input.CaseRequest;
import org.cqmohho.cases.internal.input.LoadedCase;
import org.cqmohho.cases.internal.input.ReadingHints;
import org.cqmohho.cases.internal.input.plans.PlanFile;
import org.cqmohho.cases.internal.input.settings.Setting;
import org.cqmohho.cases.internal.table.Findings;
import org.cqmohho.cases.internal.table.Reading;
import org.cqmohho.cli.io.Monitor;
import org.cqmohho.cli.result.ResultFormat;
import org.cqmohho.siting.BestDeliveries;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Layout;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.SitingCase;

/**
 * A user's plan, feasible or not, with its case and every file that was read.
 *
 * @param sitingCase the case that judges it. Where only the plan speaks of stock, this asks where that should lie
 * @param plan a layout's has the best deliveries
 * @param notes what was assumed or worked out, so that the plan could be judged
 */
public record GivenPlan(
        LoadedCase loaded, SitingCase sitingCase, Plan plan, boolean isLayout, List<Path> files, List<String> notes) {
    /** Where the case and the plan lie. */
    public record Request(CaseRequest source, Path plan, Invocation invocation) {}

    /** Takes what gives a layout its deliveries. */
    static GivenPlan read(
            Request request, BiFunction<SitingCase, Layout, BestDeliveries> bestDeliveries, Monitor monitor) {
        LoadedCase loaded = CaseReader.read(request.source(), monitor);
        PlanFile file = readFile(request, loaded, monitor);
        List<Path> files = new ArrayList<>(loaded.files());
        files.add(request.plan());
        List<String> notes = new ArrayList<>();
        SitingCase sitingCase = loaded.sitingCase();
        if (file.plan().hasStock() && !sitingCase.question().holdsStock()) {
            sitingCase = holdingStock(loaded, file);
            notes.add("The plan gives stock, so it is judged with that as the limit.");
        }
        if (!file.isLayout()) {
            return new GivenPlan(loaded, sitingCase, file.plan(), false, files, notes);
        }
        monitor.step("Working out the deliveries");
        BestDeliveries best = bestDeliveries.apply(sitingCase, Layout.of(file.plan()));
        notes.add("The plan names no sites, so it has the best deliveries"
                + (sitingCase.question().holdsStock() && !file.plan().hasStock() ? " and stock" : "")
                + (best.isProved() ? " for its centers (proved)." : " that were found for its centers."));
        return new GivenPlan(loaded, sitingCase, best.plan(), true, files, notes);
    }

    private static PlanFile readFile(Request request, LoadedCase loaded, Monitor monitor) {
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
            ReadingHints.idle(reading).forEach(findings::warn);
            return file;
        } finally {
            findings.warnings().forEach(monitor::warning);
        }
    }

    /** The paper's goals allow no shortage, which a given stock seldom escapes, so they hold only if asked for. */
    private static SitingCase holdingStock(LoadedCase loaded, PlanFile file) {
        SitingCase sitingCase = loaded.sitingCase();
        Question question = sitingCase.question();
        if (sitingCase.meaningOf(Goal.STOCK).isOwn()) {
            throw new BadInputException(file.path() + ": gives stock, but in this case 'stock' is a column of its own."
                    + " Rename one of the two columns.");
        }
        if (loaded.given().containsKey(Setting.DELIVERY) && !question.delivery().allowsShares()) {
            throw new BadInputException(file.path() + ": gives stock, which needs --delivery split, not "
                    + question.delivery().id() + ". Give that, or take out the column of the stock.");
        }
        if (!loaded.given().containsKey(Setting.GOALS)) {
            question = question.withGoals(List.of(Goal.UNMET, Goal.URGENCY));
        }
        return sitingCase.withQuestion(question.limit(Goal.STOCK, file.totalStock()));
    }
}
