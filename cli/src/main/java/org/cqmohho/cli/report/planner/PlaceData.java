package org.cqmohho.cli.report.planner;

import static org.cqmohho.cases.internal.text.SpreadsheetText.escape;
import static org.cqmohho.cli.result.Json.writeArray;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.cqmohho.cli.report.Asked;
import org.cqmohho.cli.report.CenterLabels;
import org.cqmohho.cli.report.ShownSites;
import org.cqmohho.cli.result.Demand;
import org.cqmohho.cli.result.Outcome;
import org.cqmohho.cli.result.Today;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Coordinates;
import org.cqmohho.siting.Delivery;
import org.cqmohho.siting.Site;
import org.cqmohho.siting.SitingCase;

/** Writes a page's centers and sites. places.js and service.js state their shapes. */
final class PlaceData {
    private final SitingCase sitingCase;
    private final CenterLabels labels;
    private final Demand demand;
    private final Optional<Today> today;
    private final Asked asked;
    private final BitSet everOpen = new BitSet();

    PlaceData(Outcome outcome, CenterLabels labels, Demand demand, Optional<Today> today) {
        sitingCase = outcome.sitingCase();
        this.labels = labels;
        this.demand = demand;
        this.today = today;
        asked = Asked.of(sitingCase);
        outcome.plans().forEach(scored -> Arrays.stream(scored.plan().open()).forEach(everOpen::set));
    }

    void writeCenters(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("centers");
        for (int index = 0; index < sitingCase.centers().size(); index++) {
            Center center = sitingCase.centers().get(index);
            startPlace(json, center.id(), center.name(), center.coordinates());
            json.writeStringField("status", center.status().name().toLowerCase(Locale.ROOT));
            writeArray(json, "fixedCost", center.fixedCost());
            if (center.capacity().isPresent()) {
                writeArray(json, "capacity", center.capacity().get());
            }
            if (center.stockCost() > 0) {
                json.writeNumberField("stockCost", center.stockCost());
            }
            if (asked.vehicles()) {
                json.writeNumberField("vehicles", center.vehicles());
            }
            if (center.group().isPresent()) {
                json.writeStringField("label", labels.of(index));
                json.writeStringField("place", labels.place(index));
                json.writeNumberField("first", labels.first(index));
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    void writeSites(JsonGenerator json, ShownSites shown, UsedLinks links) throws IOException {
        json.writeArrayFieldStart("sites");
        for (int position = 0; position < shown.size(); position++) {
            int index = shown.siteAt(position);
            Site site = sitingCase.sites().get(index);
            startPlace(json, site.id(), site.name(), site.coordinates());
            writeArray(json, "demand", site.demand());
            json.writeNumberField("urgency", site.urgency());
            links.writeTo(json, position);
            if (!sitingCase.scenarios().isEmpty() && demand.of(index) == 0) {
                json.writeBooleanField("spared", true);
            }
            if (asked.backups()) {
                writeArray(json, "inReach", inReach(index));
            }
            if (today.isPresent() && asked.moves()) {
                writeToday(json, today.get().inForce().centersOf(site.id()));
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private int[] inReach(int site) {
        return everOpen.stream()
                .filter(center -> sitingCase
                        .delivery(center, site)
                        .filter(Delivery::isWithin)
                        .filter(trip -> trip.distance() <= sitingCase.reach(center))
                        .isPresent())
                .toArray();
    }

    /** A center is its number, or its id if it is gone. */
    private void writeToday(JsonGenerator json, Set<String> ids) throws IOException {
        json.writeArrayFieldStart("today");
        for (String id : ids) {
            int center = sitingCase.centerIndex(id);
            if (center < 0) {
                json.writeString(id);
            } else {
                json.writeNumber(center);
            }
        }
        json.writeEndArray();
    }

    private static void startPlace(JsonGenerator json, String id, String name, Optional<Coordinates> place)
            throws IOException {
        json.writeStartObject();
        json.writeStringField("id", id);
        json.writeStringField("name", name);
        List<String> cells = List.of(escape(id), escape(name));
        if (!cells.equals(List.of(id, name))) {
            writeArray(json, "cells", cells);
        }
        if (place.isPresent()) {
            writeArray(json, "at", place.get().lon(), place.get().lat());
        }
    }
}
