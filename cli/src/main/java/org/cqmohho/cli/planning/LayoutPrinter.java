package org.cqmohho.cli.planning;

import static org.cqmohho.cases.internal.text.Figures.brief;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.io.TextTable;
import org.cqmohho.cli.result.Names;
import org.cqmohho.cli.result.OpenCenter;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.SitingCase;

/** Prints a plan for scenarios or with stock by center: what each holds, and how much it is called on. */
final class LayoutPrinter {
    private static final int MOST_CENTERS = 30;

    private final SitingCase sitingCase;
    private final Plan plan;
    private final List<OpenCenter> centers;
    private final double totalStock;

    LayoutPrinter(SitingCase sitingCase, Plan plan) {
        this.sitingCase = sitingCase;
        this.plan = plan;
        centers = new ArrayList<>(OpenCenter.allOf(sitingCase, plan));
        centers.sort(
                Comparator.comparingDouble((OpenCenter open) -> -open.stock().orElse(0))
                        .thenComparingDouble(open -> -open.load().likely()));
        totalStock =
                centers.stream().mapToDouble(open -> open.stock().orElse(0)).sum();
    }

    void print(PrintWriter out) {
        Map<String, Function<OpenCenter, String>> columns = columns();
        TextTable table = new TextTable(
                "<" + ">".repeat(columns.size() - 1), columns.keySet().toArray(String[]::new));
        for (OpenCenter open : centers.subList(0, Math.min(MOST_CENTERS, centers.size()))) {
            table.add(columns.values().stream().map(cell -> cell.apply(open)).toArray(String[]::new));
        }
        table.print(out);
        if (centers.size() > MOST_CENTERS) {
            out.println("  and " + Figures.count(centers.size() - MOST_CENTERS, "more center"));
        }
    }

    private Map<String, Function<OpenCenter, String>> columns() {
        int gmirK = sitingCase.settings().gmirK();
        Map<String, Function<OpenCenter, String>> columns = new LinkedHashMap<>();
        columns.put("center", open -> Names.of(open.center()));
        if (plan.hasStock()) {
            columns.put("stock", open -> brief(open.stock().orElse(0)));
            columns.put(
                    "of all",
                    open -> totalStock > 0 ? Figures.percent(open.stock().orElse(0) / totalStock) : "-");
        }
        if (centers.stream().anyMatch(open -> open.center().vehicles() != 1)) {
            columns.put("vehicles", open -> brief(open.center().vehicles()));
        }
        if (centers.stream().anyMatch(open -> open.center().capacity().isPresent())) {
            columns.put(
                    "capacity",
                    open -> open.center().capacity().map(Figures::brief).orElse("no limit"));
        }
        columns.put("sites", open -> brief(open.sites()));
        if (sitingCase.scenarioCount() == 1) {
            columns.put("sends", open -> brief(open.peak()));
        } else {
            columns.put("sends on average", open -> brief(open.load().crisp(gmirK)));
            columns.put("at most", open -> brief(open.peak()));
            columns.put("chance of use", open -> Figures.percent(open.chanceOfUse()));
        }
        columns.put("slowest", open -> open.sites() == 0 ? "-" : Figures.duration(open.slowest()));
        return columns;
    }
}
