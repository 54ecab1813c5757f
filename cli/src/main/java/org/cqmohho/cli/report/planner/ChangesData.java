package org.cqmohho.cli.report.planner;

import static org.cqmohho.cli.result.Json.writeArray;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.report.Asked;
import org.cqmohho.cli.report.CenterLabels;
import org.cqmohho.cli.report.Difference;
import org.cqmohho.cli.result.Changes;
import org.cqmohho.cli.result.GoalWords;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.SitingCase;

/** What a page says of one plan beside today's. It keeps only the largest moves. changes.js states its shape. */
final class ChangesData {
    private static final int LISTED = 12;

    private final SitingCase sitingCase;
    private final CenterLabels labels;
    private final List<Center> opened;
    private final List<Center> closed;
    private final List<String> gone;
    private final List<Changes.Resize> resized;
    private final List<Changes.Figure> measures;
    private final List<Changes.Restock> restocked;
    private final List<Changes.Move> moves;
    private final String whoMoves;

    ChangesData(SitingCase sitingCase, CenterLabels labels, Changes changes) {
        this.sitingCase = sitingCase;
        this.labels = labels;
        opened = changes.opened();
        closed = changes.closed();
        gone = changes.gone();
        resized = changes.resized();
        measures = changes.measures();
        restocked = changes.restocked().stream().limit(LISTED).toList();
        boolean asked = Asked.of(sitingCase).moves();
        moves = changes.moves().stream().limit(asked ? LISTED : 0).toList();
        whoMoves = asked ? whoMoves(changes) : "";
    }

    private static String whoMoves(Changes changes) {
        int sites = changes.moves().size();
        if (sites == 0) {
            return "Every site keeps its center.";
        }
        return "A demand of " + Figures.brief(changes.movedQuantity()) + " moves, at " + Figures.count(sites, "site")
                + "." + (sites > LISTED ? " These are the largest. changes.csv has all of the picked plan." : "");
    }

    /** Writes the field {@code changes}. */
    void writeTo(JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("changes");
        writeArray(json, "opened", opened.stream().mapToInt(this::indexOf).toArray());
        writeArray(json, "closed", closed.stream().mapToInt(this::indexOf).toArray());
        writeArray(json, "gone", gone);
        json.writeArrayFieldStart("resized");
        for (Changes.Resize resize : resized) {
            json.writeArray(new int[] {indexOf(resize.from()), indexOf(resize.to())}, 0, 2);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("measures");
        for (Changes.Figure figure : measures) {
            GoalWords words = GoalWords.of(figure.measure());
            writeRow(json, words.title(), new Difference(figure.today(), figure.proposed()), words::show);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("restocked");
        for (Changes.Restock stock : restocked) {
            writeRow(json, labels.of(stock.center()), new Difference(stock.today(), stock.proposed()), Figures::brief);
        }
        json.writeEndArray();
        json.writeStringField("whoMoves", whoMoves);
        json.writeArrayFieldStart("moves");
        for (Changes.Move move : moves) {
            writeMove(json, move);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private int indexOf(Center center) {
        return sitingCase.centerIndex(center.id());
    }

    private static void writeRow(JsonGenerator json, String title, Difference values, DoubleFunction<String> shown)
            throws IOException {
        String[] row = {title, shown.apply(values.today()), shown.apply(values.proposed()), values.signed(shown)};
        json.writeArray(row, 0, row.length);
    }

    private void writeMove(JsonGenerator json, Changes.Move move) throws IOException {
        json.writeStartObject();
        json.writeStringField("site", sitingCase.sites().get(move.site()).name());
        json.writeNumberField("quantity", move.quantity());
        json.writeStringField("from", move.from().stream().map(labels::ofId).collect(Collectors.joining(", ")));
        json.writeStringField(
                "to",
                move.to().isEmpty()
                        ? "No center"
                        : move.to().stream().map(labels::of).collect(Collectors.joining(", ")));
        json.writeStringField("before", duration(move.hoursToday()));
        json.writeStringField("after", duration(move.hoursProposed()));
        json.writeEndObject();
    }

    private static String duration(double hours) {
        return Double.isNaN(hours) ? "" : Figures.duration(hours);
    }
}
