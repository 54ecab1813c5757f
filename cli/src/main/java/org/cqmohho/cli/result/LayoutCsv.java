package org.cqmohho.cli.result;

import static org.cqmohho.cases.internal.text.Figures.exact;
import static org.cqmohho.cases.internal.text.Figures.trimmed;
import static org.cqmohho.cases.internal.text.SpreadsheetText.escape;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.SitingCase;

/** Writes layout.csv: a row for each open center. It reads back as a layout, so no column may pass for the sites'. */
public final class LayoutCsv {
    private static final List<String> COLUMNS = List.of(
            "center",
            "stock",
            "center_name",
            "group",
            "vehicles",
            "capacity",
            "sites_served",
            "mean_quantity",
            "peak_quantity",
            "chance_of_use",
            "slowest_hours");

    private LayoutCsv() {}

    /** Returns whether a plan's centers have more to tell than plan.csv does. */
    public static boolean suits(SitingCase sitingCase) {
        return ResultFormat.of(sitingCase).hasScenarios()
                || sitingCase.centers().stream()
                        .anyMatch(center -> center.group().isPresent() || center.vehicles() != 1);
    }

    /** Writes a plan's layout, and the flags that {@code evaluate} needs for it, which may be empty. */
    public static void write(SitingCase sitingCase, Plan plan, String flags, Writer out) throws IOException {
        int gmirK = sitingCase.settings().gmirK();
        try (FlaggedCsv csv = new FlaggedCsv(out, COLUMNS, flags)) {
            for (OpenCenter open : OpenCenter.allOf(sitingCase, plan)) {
                Center center = open.center();
                csv.write(List.of(
                        escape(center.id()),
                        open.stock().isPresent() ? exact(open.stock().getAsDouble()) : "",
                        escape(center.name()),
                        escape(center.group().orElse("")),
                        Integer.toString(center.vehicles()),
                        center.capacity()
                                .map(capacity -> exact(capacity.crisp(gmirK)))
                                .orElse(""),
                        Integer.toString(open.sites()),
                        exact(open.load().crisp(gmirK)),
                        exact(open.peak()),
                        exact(trimmed(open.chanceOfUse())),
                        exact(trimmed(open.slowest()))));
            }
        }
    }
}
