package org.cqmohho.cli.study.summary;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.result.Indicator;
import org.cqmohho.cli.study.runs.Effort;
import org.cqmohho.cli.study.runs.Run;
import org.cqmohho.cli.study.runs.Run.Snapshot;
import org.cqmohho.cli.study.runs.Target;
import org.cqmohho.cli.study.summary.SummaryTable.Cell;

/** Writes the JSON that study.js draws. */
final class StudyReportData {
    private static final int MOST_REFERENCE_POINTS = 1000;

    /** Plenty for a picture, even of values that share their first digits. */
    private static final int DIGITS = 9;

    private final JsonGenerator json;

    StudyReportData(JsonGenerator json) {
        this.json = json;
    }

    void write(List<String> paragraphs, Effort effort, List<Scoreboard> boards) throws IOException {
        json.writeStartObject();
        texts("paragraphs", paragraphs);
        json.writeStringField("effort", effort.name().toLowerCase(Locale.ROOT));
        table("overview", Tables.overview(boards));
        json.writeArrayFieldStart("targets");
        for (Scoreboard board : boards) {
            target(board, effort);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void target(Scoreboard board, Effort effort) throws IOException {
        Target target = board.target();
        double[][] reference = board.reference().points();
        json.writeStartObject();
        texts(
                "objectives",
                IntStream.range(0, target.objectives().size())
                        .mapToObj(k -> (target.sign(k) > 0 || board.hasOneObjective() ? "" : "\u2212")
                                + target.objectives().get(k))
                        .toList());
        texts("winners", List.of(Winners.ofQuality(board), Winners.ofSpeed(board)));
        json.writeStringField("qualityName", board.quality().title());
        json.writeNumberField("level", board.level());
        json.writeNumberField("best", board.qualityOf(reference));
        json.writeStringField("referenceName", board.reference().name());
        json.writeFieldName("reference");
        points(reference, 1 + (reference.length - 1) / MOST_REFERENCE_POINTS);
        table("results", Tables.results(board, effort != Effort.SECONDS));
        table("speed", Tables.speed(board));
        table("tests", Tables.tests(board, effort != Effort.SECONDS));
        json.writeArrayFieldStart("contenders");
        for (int row = 0; row < board.rows().size(); row++) {
            contender(board, row);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void contender(Scoreboard board, int row) throws IOException {
        Run typical = board.typicalRun(row);
        List<Run> runs = board.rows().get(row).runs();
        Convergence byEffort = new Convergence(runs, Snapshot::spent);
        json.writeStartObject();
        json.writeStringField("name", board.label(row));
        json.writeStringField("seed", Long.toString(typical.seed()));
        curve("front", typical.front().points());
        curve("bySeconds", new Convergence(runs, Snapshot::seconds).of(board::qualityOf));
        curve("reachedBySeconds", sharesReached(board.secondsToReach().losses(row)));
        curve("reachedByEvaluations", sharesReached(board.evaluationsToReach().losses(row)));
        if (board.hasOneObjective()) {
            curve("byEffort", byEffort.of(board::qualityOf));
        } else {
            curve("hypervolume", byEffort.of(front -> board.reference().score(Indicator.HV, front)));
            json.writeArrayFieldStart("least");
            for (int k = 0; k < board.target().objectives().size(); k++) {
                points(byEffort.of(Convergence.least(k)), 1);
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    /** Each moment at which a run reached the quality, with the percentage of runs that then had. */
    private static double[][] sharesReached(double[] moments) {
        double[] rising =
                Arrays.stream(moments).filter(Double::isFinite).sorted().toArray();
        return IntStream.range(0, rising.length)
                .mapToObj(run -> new double[] {rising[run], 100.0 * (run + 1) / moments.length})
                .toArray(double[][]::new);
    }

    private void curve(String name, double[][] points) throws IOException {
        json.writeFieldName(name);
        points(points, 1);
    }

    private void table(String name, SummaryTable table) throws IOException {
        json.writeObjectFieldStart(name);
        json.writeStringField("title", table.title());
        json.writeStringField("note", table.note());
        texts("header", table.header());
        json.writeArrayFieldStart("rows");
        for (List<Cell> row : table.rows()) {
            json.writeStartArray();
            for (Cell cell : row) {
                json.writeStartObject();
                json.writeStringField("text", cell.text());
                json.writeStringField("detail", cell.detail());
                json.writeStringField("mark", cell.mark());
                json.writeBooleanField("best", cell.best());
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    /** Every {@code stride}-th finite point, rounded. */
    private void points(double[][] points, int stride) throws IOException {
        json.writeStartArray();
        for (int i = 0; i < points.length; i += stride) {
            if (Double.isFinite(points[i][points[i].length - 1])) {
                json.writeStartArray();
                for (double value : points[i]) {
                    json.writeNumber(Figures.rounded(value, DIGITS));
                }
                json.writeEndArray();
            }
        }
        json.writeEndArray();
    }

    private void texts(String name, List<String> texts) throws IOException {
        json.writeFieldName(name);
        json.writeArray(texts.toArray(String[]::new), 0, texts.size());
    }
}
