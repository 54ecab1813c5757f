package org.cqmohho.cli.study.summary;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.cqmohho.cli.study.runs.Effort;
import org.cqmohho.cli.study.runs.Run;
import org.cqmohho.cli.study.summary.SummaryTable.Cell;

/** Writes the JSON that study.js draws. */
final class StudyReportData {
    private static final int MOST_REFERENCE_POINTS = 1000;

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
            target(board);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void target(Scoreboard board) throws IOException {
        json.writeStartObject();
        texts("objectives", board.target().objectives());
        json.writeStringField("referenceName", board.hasTrueFront() ? "true front" : "union of all runs");
        json.writeFieldName("reference");
        points(board.referencePoints(), 1 + (board.referencePoints().length - 1) / MOST_REFERENCE_POINTS);
        table("results", Tables.results(board));
        table("tests", Tables.tests(board));
        json.writeArrayFieldStart("contenders");
        for (Scores scores : board.scores()) {
            contender(board, scores);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void contender(Scoreboard board, Scores scores) throws IOException {
        Run typical = scores.typicalRun();
        Convergence convergence = new Convergence(scores.runs());
        json.writeStartObject();
        json.writeStringField("name", scores.contender().label());
        json.writeStringField("seed", Long.toString(typical.seed()));
        json.writeFieldName("front");
        points(typical.front().points(), 1);
        json.writeFieldName("hypervolume");
        points(convergence.of(board::hypervolume), 1);
        json.writeArrayFieldStart("least");
        for (int k = 0; k < board.target().objectives().size(); k++) {
            points(convergence.of(Convergence.least(k)), 1);
        }
        json.writeEndArray();
        json.writeEndObject();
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

    /** Every {@code stride}-th finite point, in single precision, which is plenty for a picture. */
    private void points(double[][] points, int stride) throws IOException {
        json.writeStartArray();
        for (int i = 0; i < points.length; i += stride) {
            if (Double.isFinite(points[i][points[i].length - 1])) {
                json.writeStartArray();
                for (double value : points[i]) {
                    json.writeNumber((float) value);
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
