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
import org.cqmohho.cli.result.Service;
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
    private final Service before;
    private final Service after;

    ChangesData(SitingCase sitingCase, CenterLabels labels, Changes changes, Service serviceToday) {
        this.sitingCase = sitingCase;
        this.labels = labels;
        opened = changes.opened();
        closed = changes.closed();
        gone = changes.gone();
        resized = changes.resized();
        measures = changes.measures();
        restocked = changes.restocked().stream().limit(LISTED).toList();
        boolean asked = Asked.of(sitingCase).moves();
        List<Changes.Move> elsewhere = changes.moves().stream()
                .filter(move -> asked && !labels.staysInPlace(move))
                .toList();
        moves = List.copyOf(elsewhere.subList(0, Math.min(LISTED, elsewhere.size())));
        whoMoves = asked ? whoMoves(changes, elsewhere) : "";
        before = serviceToday;
        after = Service.of(sitingCase, changes.proposal());
    }

    private static String whoMoves(Changes changes, List<Changes.Move> elsewhere) {
        double moved = elsewhere.stream().mapToDouble(Changes.Move::quantity).sum();
        return (elsewhere.isEmpty()
                        ? "Nobody has to go elsewhere."
                        : "A demand of " + Figures.brief(moved) + " moves, at "
                                + Figures.count(elsewhere.size(), "site") + ".")
                + (elsewhere.size() == changes.moves().size()
                        ? ""
                        : " Moved demand also counts " + Figures.brief(changes.movedQuantity() - moved)
                                + " whose center only changes size.")
                + (elsewhere.size() > LISTED
                        ? " The largest moves follow. changes.csv has all of the picked plan's."
                        : "");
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
        if (Math.min(shareMet(before), shareMet(after)) < 1) {
            writeRow(json, "Need met", new Difference(shareMet(before), shareMet(after)), Figures::percent);
        }
        writeRow(json, "Mean trip", Difference.ofHours(before.meanHours(), after.meanHours()), Difference::time);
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

    /** Rounded down to what is shown, so that 100% means all, and the change is what a reader would work out. */
    private static double shareMet(Service service) {
        return Math.floor(1000 * service.shareMet() + 1e-6) / 1000;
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
