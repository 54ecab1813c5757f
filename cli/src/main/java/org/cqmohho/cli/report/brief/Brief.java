package org.cqmohho.cli.report.brief;

import static org.cqmohho.cli.result.Json.writeArray;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.cqmohho.cases.internal.roads.routing.CriticalSection;
import org.cqmohho.cli.result.SearchEnd;
import org.cqmohho.siting.Coordinates;

/**
 * All that the brief says. brief.js states its shape, and fits it to the sheet.
 *
 * @param roads those whose loss would hurt the proposal most
 * @param warnings how many the input gave
 */
public record Brief(String title, Proposal proposal, List<CriticalSection> roads, SearchEnd end, int warnings) {
    /** Writes the field {@code brief}. */
    public void writeTo(JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("brief");
        json.writeStringField("title", title);
        // The page spells the date, since Java's time zones are slow to load.
        json.writeNumberField("made", System.currentTimeMillis());
        json.writeStringField("unit", Proposal.capitalised(proposal.unit));
        Decision decision = new Decision(proposal);
        json.writeStringField("decision", decision.heading());
        json.writeStringField("details", decision.details());
        new Comparison(proposal).writeTo(json);
        json.writeArrayFieldStart("risks");
        for (Risks.Risk risk : Risks.chief(proposal, roads)) {
            json.writeStartObject();
            json.writeStringField("title", risk.title());
            json.writeStringField("text", risk.text());
            if (risk.at().isPresent()) {
                Coordinates at = risk.at().get();
                writeArray(json, "at", at.lon(), at.lat());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeStringField("sure", Certainty.of(proposal, end, warnings));
        json.writeEndObject();
    }
}
