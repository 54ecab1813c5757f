package org.cqmohho.cli.report.map;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cqmohho.cases.internal.input.LoadedCase;
import org.cqmohho.cases.internal.roads.routing.CriticalSection;
import org.cqmohho.cases.internal.roads.routing.Routes;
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
        return roads == null ? null : roads.roads().describe();
    }

    /** Returns the stretches of road whose loss would hurt the chosen plan most, the gravest first. */
    public List<CriticalSection> criticalSections() {
        return roads == null ? List.of() : roads.critical().sections();
    }

    /** Returns the map of a page with these sites. */
    public Drawing drawing(ShownSites sites) {
        if (roads == null) {
            return new Drawing(places.isEmpty() ? null : Frame.around(places), null);
        }
        Routes routes = roads.routesTo(sites);
        List<Coordinates> shown = new ArrayList<>(places);
        shown.addAll(RoadDrawing.corners(routes.usual()));
        Frame frame = Frame.around(shown);
        return new Drawing(frame, new RoadDrawing(roads, routes, frame, sites));
    }

    /** A map that is ready to be written, as often as needed. geo.js states its shape. */
    public static final class Drawing {
        private final @Nullable Frame frame;
        private final @Nullable RoadDrawing roads;

        private Drawing(@Nullable Frame frame, @Nullable RoadDrawing roads) {
            this.frame = frame;
            this.roads = roads;
        }

        /** Writes the field {@code map}. */
        public void writeTo(JsonGenerator json) throws IOException {
            json.writeObjectFieldStart("map");
            if (frame != null) {
                Land.writeTo(json, frame);
            }
            if (roads != null) {
                roads.writeTo(json);
            }
            json.writeEndObject();
        }

        /** Writes a scenario's own closures and detours as the field {@code roads}, if it has any. */
        public void writeScenario(JsonGenerator json, int scenario) throws IOException {
            if (roads != null) {
                roads.writeScenario(json, scenario);
            }
        }
    }

    private void add(Optional<Coordinates> place) {
        if (place.isPresent()) {
            places.add(place.get());
        }
    }
}
