package org.cqmohho.cli.result;

import static org.cqmohho.cases.internal.text.Figures.exact;
import static org.cqmohho.cases.internal.text.Figures.trimmed;
import static org.cqmohho.cases.internal.text.SpreadsheetText.escape;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Site;
import org.cqmohho.siting.SitingCase;

/** Writes changes.csv: the measures, then the centers that change, then the sites that move. */
public final class ChangesCsv {
    private static final List<String> COLUMNS =
            List.of("change", "id", "name", "today", "proposed", "quantity", "hours_today", "hours_proposed", "note");

    private ChangesCsv() {}

    public static void write(SitingCase sitingCase, Changes changes, Writer out) throws IOException {
        try (CsvWriter csv = ExcelCsv.start(out, COLUMNS)) {
            String caveat = changes.today().caveat().orElse("");
            for (Changes.Figure figure : changes.measures()) {
                csv.writeRecord(row(
                        "measure",
                        figure.measure().id(),
                        GoalWords.of(figure.measure()).title(),
                        exact(figure.today()),
                        exact(figure.proposed()),
                        "",
                        "",
                        "",
                        caveat));
            }
            writeCenters(changes, csv);
            for (Changes.Move move : changes.moves()) {
                Site site = sitingCase.sites().get(move.site());
                List<String> to = move.to().stream()
                        .map(center -> sitingCase.centers().get(center).id())
                        .toList();
                csv.writeRecord(row(
                        "moves",
                        site.id(),
                        site.name(),
                        String.join(ExcelCsv.LIST_SEPARATOR, move.from()),
                        String.join(ExcelCsv.LIST_SEPARATOR, to),
                        exact(move.quantity()),
                        hours(move.hoursToday()),
                        hours(move.hoursProposed()),
                        move.staysInPlace(sitingCase) ? "same place" : ""));
            }
        }
    }

    private static void writeCenters(Changes changes, CsvWriter csv) {
        for (Center center : changes.opened()) {
            csv.writeRecord(row("opens", center.id(), center.name(), "closed", "open"));
        }
        for (Center center : changes.closed()) {
            csv.writeRecord(row("closes", center.id(), center.name(), "open", "closed"));
        }
        for (String id : changes.gone()) {
            csv.writeRecord(row("closes", id, id, "open", "gone"));
        }
        for (Changes.Resize resize : changes.resized()) {
            String group = resize.to().group().orElseThrow();
            csv.writeRecord(
                    row("option", group, group, resize.from().id(), resize.to().id()));
        }
        for (Changes.Restock restock : changes.restocked()) {
            Center center = restock.center();
            csv.writeRecord(
                    row("stock", center.id(), center.name(), exact(restock.today()), exact(restock.proposed())));
        }
    }

    private static String hours(double hours) {
        return Double.isNaN(hours) ? "" : exact(trimmed(hours));
    }

    /** No figure here is negative, so every cell can be escaped as text. */
    private static List<String> row(String... cells) {
        List<String> row = new ArrayList<>();
        for (int column = 0; column < COLUMNS.size(); column++) {
            row.add(column < cells.length ? escape(cells[column]) : "");
        }
        return row;
    }
}
