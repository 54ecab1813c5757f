package org.cqmohho.cases.internal.roads;

import static org.cqmohho.cases.internal.text.SpreadsheetText.escape;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Delivery;
import org.cqmohho.siting.SitingCase;

/** Writes the links that roads gave as a table, which reads back to the very same numbers. */
public final class LinksCsv {
    private static final List<String> COLUMNS =
            List.of("center", "site", "distance", "hours_low", "hours", "hours_high");
    private static final List<String> CUT = List.of("inf", "", "", "");

    private final SitingCase sitingCase;
    private final CsvWriter csv;
    private final boolean hasScenarios;

    private LinksCsv(SitingCase sitingCase, CsvWriter csv, boolean hasScenarios) {
        this.sitingCase = sitingCase;
        this.csv = csv;
        this.hasScenarios = hasScenarios;
    }

    /**
     * Writes the times before {@code delay} and {@code time-factor}, which apply to a table as they do to roads. It
     * writes no byte-order mark, since programs read this file more often than people do.
     */
    public static void write(SitingCase sitingCase, Roads roads, Writer out) throws IOException {
        SitingCase plain =
                sitingCase.withSettings(sitingCase.settings().withDelay(0).withTimeFactor(1));
        try (CsvWriter csv = CsvWriter.builder().build(out)) {
            LinksCsv table = new LinksCsv(plain, csv, roads.changes().count() > 0);
            table.writeRow(COLUMNS, "scenario");
            table.writeUsualLinks();
            table.writeChanges(roads.changes());
        }
    }

    private void writeUsualLinks() {
        for (int center = 0; center < sitingCase.centers().size(); center++) {
            for (int site = 0; site < sitingCase.sites().size(); site++) {
                Optional<Delivery> link = sitingCase.delivery(center, site);
                if (link.isPresent()) {
                    writeLink(
                            center,
                            site,
                            figures(link.get().distance(), link.get().hours()),
                            "");
                }
            }
        }
    }

    private void writeChanges(ScenarioLinks changes) {
        for (int scenario = 0; scenario < sitingCase.scenarios().size(); scenario++) {
            String id = escape(sitingCase.scenarios().get(scenario).id());
            for (ScenarioLinks.Change change : changes.in(scenario)) {
                List<String> figures = change.isCut() ? CUT : figures(change.km(), changes.hours(change));
                writeLink(change.center(), change.site(), figures, id);
            }
        }
    }

    private void writeLink(int center, int site, List<String> figures, String scenario) {
        List<String> cells = new ArrayList<>();
        cells.add(escape(sitingCase.centers().get(center).id()));
        cells.add(escape(sitingCase.sites().get(site).id()));
        cells.addAll(figures);
        writeRow(cells, scenario);
    }

    private void writeRow(List<String> cells, String scenario) {
        csv.writeRecord(
                hasScenarios
                        ? Stream.concat(cells.stream(), Stream.of(scenario)).toList()
                        : cells);
    }

    private static List<String> figures(double km, Fuzzy hours) {
        return List.of(
                decimal(km, RoadLinks.KM_DECIMALS),
                decimal(hours.low(), RoadLinks.HOUR_DECIMALS),
                decimal(hours.likely(), RoadLinks.HOUR_DECIMALS),
                decimal(hours.high(), RoadLinks.HOUR_DECIMALS));
    }

    private static String decimal(double value, int decimals) {
        return BigDecimal.valueOf(Math.round(value * Math.pow(10, decimals)), decimals)
                .toPlainString();
    }
}
