package org.cqmohho.cases.internal.roads;

import static org.cqmohho.cases.internal.text.SpreadsheetText.escape;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import org.cqmohho.siting.SitingCase;

/** Writes the links that roads gave as a table, which reads back to the very same numbers. */
public final class LinksCsv {
    private static final List<String> COLUMNS =
            List.of("center", "site", "distance", "hours_low", "hours", "hours_high");

    private LinksCsv() {}

    /** Writes no byte-order mark, since programs read this file more often than people do. */
    public static void write(SitingCase sitingCase, Writer out) throws IOException {
        try (CsvWriter csv = CsvWriter.builder().build(out).writeRecord(COLUMNS)) {
            for (int center = 0; center < sitingCase.centers().size(); center++) {
                String from = escape(sitingCase.centers().get(center).id());
                for (int site = 0; site < sitingCase.sites().size(); site++) {
                    String to = escape(sitingCase.sites().get(site).id());
                    sitingCase
                            .delivery(center, site)
                            .ifPresent(link -> csv.writeRecord(
                                    from,
                                    to,
                                    decimal(link.distance(), RoadLinks.KM_DECIMALS),
                                    decimal(link.hours().low(), RoadLinks.HOUR_DECIMALS),
                                    decimal(link.hours().likely(), RoadLinks.HOUR_DECIMALS),
                                    decimal(link.hours().high(), RoadLinks.HOUR_DECIMALS)));
                }
            }
        }
    }

    private static String decimal(double value, int decimals) {
        return BigDecimal.valueOf(Math.round(value * Math.pow(10, decimals)), decimals)
                .toPlainString();
    }
}
