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

/** Writes runs.csv and fronts.csv. Scripts read them, so a new column goes at the end. */
final class CsvFiles {
    private CsvFiles() {}

    static void writeRuns(Writer out, List<Scoreboard> boards) throws IOException {
        try (CsvWriter csv = open(out)) {
            List<String> header = new ArrayList<>(List.of("target", "algorithm", "seed", "evaluations", "seconds"));
            Arrays.stream(Indicator.values()).map(Indicator::column).forEach(header::add);
            header.addAll(List.of("points", "iterations", "variant"));
            csv.writeRecord(header);
            for (Scoreboard board : boards) {
                for (Scores scores : board.scores()) {
                    IntStream.range(0, scores.runs().size()).forEach(run -> csv.writeRecord(row(board, scores, run)));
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
                for (Scores scores : board.scores()) {
                    scores.runs()
                            .forEach(run -> writeFront(csv, identity(board, scores, run), scores, run, objectives));
                }
            }
        }
    }

    private static void writeFront(CsvWriter csv, List<String> identity, Scores scores, Run run, int objectives) {
        for (double[] point : run.front().points()) {
            List<String> row = new ArrayList<>(identity);
            row.add(scores.contender().variant());
            for (int k = 0; k < objectives; k++) {
                row.add(k < point.length ? Figures.exactReal(point[k]) : "");
            }
            csv.writeRecord(row);
        }
    }

    private static List<String> row(Scoreboard board, Scores scores, int index) {
        Run run = scores.runs().get(index);
        List<String> row = new ArrayList<>(identity(board, scores, run));
        row.add(Long.toString(run.evaluations()));
        row.add(Figures.exactReal(run.seconds()));
        for (Indicator indicator : Indicator.values()) {
            row.add(Figures.exactReal(scores.of(indicator)[index]));
        }
        row.add(Integer.toString(run.front().points().length));
        row.add(Long.toString(run.iterations()));
        row.add(scores.contender().variant());
        return row;
    }

    private static List<String> identity(Scoreboard board, Scores scores, Run run) {
        return List.of(
                SpreadsheetText.escape(board.target().name()),
                scores.contender().algorithm().id(),
                Long.toString(run.seed()));
    }

    private static CsvWriter open(Writer out) {
        return CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    }
}
