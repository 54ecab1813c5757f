package org.cqmohho.cli.study.summary;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cases.internal.text.SpreadsheetText;
import org.cqmohho.cli.result.Indicator;
import org.cqmohho.cli.study.runs.Run;
import org.cqmohho.cli.study.runs.Series;

/** Writes runs.csv and fronts.csv. Scripts read them, so a new column goes at the end. */
final class CsvFiles {
    private CsvFiles() {}

    static void writeRuns(Writer out, List<Scoreboard> boards) throws IOException {
        try (CsvWriter csv = open(out)) {
            List<String> header = new ArrayList<>(List.of("target", "algorithm", "seed", "evaluations", "seconds"));
            Arrays.stream(Indicator.values()).map(Indicator::column).forEach(header::add);
            header.addAll(List.of("points", "iterations", "variant"));
            header.addAll(List.of("best", "quality_to_reach", "seconds_to_reach", "evaluations_to_reach"));
            csv.writeRecord(header);
            for (Scoreboard board : boards) {
                for (int row = 0; row < board.rows().size(); row++) {
                    for (int run = 0; run < board.rows().get(row).runs().size(); run++) {
                        csv.writeRecord(row(board, row, run));
                    }
                }
            }
        }
    }

    static void writeFronts(Writer out, List<Scoreboard> boards) throws IOException {
        int objectives = boards.stream()
                .mapToInt(board -> board.target().objectives().size())
                .max()
                .orElseThrow();
        try (CsvWriter csv = open(out)) {
            List<String> header = new ArrayList<>(List.of("target", "algorithm", "seed", "variant"));
            IntStream.rangeClosed(1, objectives).forEach(k -> header.add("f" + k));
            csv.writeRecord(header);
            for (Scoreboard board : boards) {
                for (Series series : board.rows()) {
                    series.runs().forEach(run -> writeFront(csv, series, run, objectives));
                }
            }
        }
    }

    private static void writeFront(CsvWriter csv, Series series, Run run, int objectives) {
        for (double[] point : run.front().points()) {
            List<String> row = new ArrayList<>(identity(series, run));
            row.add(SpreadsheetText.escape(series.variant()));
            for (int k = 0; k < objectives; k++) {
                row.add(k < point.length ? Figures.exactReal(point[k]) : "");
            }
            csv.writeRecord(row);
        }
    }

    private static List<String> row(Scoreboard board, int place, int index) {
        Series series = board.rows().get(place);
        Run run = series.runs().get(index);
        List<String> row = new ArrayList<>(identity(series, run));
        row.add(count(Run.figure(run.evaluations())));
        row.add(number(run.seconds()));
        for (Indicator indicator : Indicator.values()) {
            row.add(number(board.of(indicator).value(place, index)));
        }
        row.add(Integer.toString(run.front().size()));
        row.add(count(Run.figure(run.iterations())));
        row.add(SpreadsheetText.escape(series.variant()));
        row.add(board.hasOneObjective() ? number(board.quality().value(place, index)) : "");
        row.add(number(board.level()));
        row.add(number(board.secondsToReach().value(place, index)));
        row.add(count(board.evaluationsToReach().value(place, index)));
        return row;
    }

    private static String number(double value) {
        return Double.isNaN(value) ? "" : Figures.exactReal(value);
    }

    private static String count(double value) {
        return Double.isFinite(value) ? Long.toString(Math.round(value)) : number(value);
    }

    private static List<String> identity(Series series, Run run) {
        return List.of(
                SpreadsheetText.escape(series.target().name()),
                SpreadsheetText.escape(series.algorithm()),
                Long.toString(run.seed()));
    }

    private static CsvWriter open(Writer out) {
        return CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    }
}
