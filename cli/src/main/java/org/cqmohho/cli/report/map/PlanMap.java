package org.cqmohho.cli.report.map;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.cqmohho.cases.internal.input.LoadedCase;
import org.cqmohho.cases.internal.roads.routing.RouteTree;
import org.cqmohho.cli.report.ShownSites;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Coordinates;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.Site;
import org.jspecify.annotations.Nullable;

/** The geography of a solve's plans: the ground under them, and their routes where the case has roads. */
public final class PlanMap {
    private final List<Coordinates> places = new ArrayList<>();
    private final @Nullable RoadMap roads;

    /** Finds the critical roads of the chosen plan. */
    public PlanMap(LoadedCase loaded, List<Plan> plans, int chosen) {
        for (Center center : loaded.sitingCase().centers()) {
            add(center.coordinates());
        }
        for (Site site : loaded.sitingCase().sites()) {
            add(site.coordinates());
        }
        roads = loaded.roads().isPresent()
                ? new RoadMap(loaded.roads().get(), loaded.sitingCase(), plans, chosen)
                : null;
    }

    /** Returns the way of a delivery in one of the plans, from center to site. It is empty without roads. */
    public List<Coordinates> route(int center, int site) {
        return roads == null ? List.of() : roads.route(center, site);
    }

    /** Returns a sentence on the roads that gave the distances, or null. */
    public @Nullable String describeRoads() {
        return roads == null ? null : roads.describe();
    }

    /** Writes the field {@code map}, whose shape geo.js states. */
    public void writeTo(JsonGenerator json, ShownSites sites) throws IOException {
        json.writeObjectFieldStart("map");
        if (!places.isEmpty()) {
            List<Coordinates> shown = new ArrayList<>(places);
            Collection<RouteTree> routes = List.of();
            if (roads != null) {
                routes = roads.routesTo(sites);
                shown.addAll(RoadMap.corners(routes));
            }
            Frame frame = Frame.around(shown);
            Land.writeTo(json, frame);
            if (roads != null) {
                roads.writeTo(json, frame, routes, sites);
            }
        }
        json.writeEndObject();
    }

    private void add(Optional<Coordinates> place) {
        if (place.isPresent()) {
            places.add(place.get());
        }
    }
}
