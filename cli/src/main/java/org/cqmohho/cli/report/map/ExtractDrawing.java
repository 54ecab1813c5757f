package org.cqmohho.cli.report.map;

import static org.cqmohho.cli.result.Json.writeArray;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cqmohho.cases.internal.roads.extract.Basemap;
import org.cqmohho.cases.internal.roads.extract.Layer;
import org.cqmohho.cases.internal.roads.extract.Town;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The part of a basemap that lies in a frame: as many of its layers as fit the report, the most telling first. */
final class ExtractDrawing {
    private static final int MOST_CHARACTERS = 2_000_000;
    private static final int LEAST_CHARACTERS_PER_LINE = 12;
    private static final int MOST_TOWNS = 1500;
    private static final int MOST_ROAD_SAMPLES = 500;
    /** How far Natural Earth's coast, which the extract's own must cover, may be off. */
    private static final double COARSE_COAST_DEGREES = 0.02;

    private final Basemap basemap;
    private final Envelope roadBounds;
    private final Envelope area;
    private final double tolerance;
    private final Map<String, String> layers = new LinkedHashMap<>();
    private String sea = "";
    private Envelope seaBox = new Envelope();

    ExtractDrawing(Basemap basemap, Envelope roadBounds, Envelope area, double tolerance) {
        this.basemap = basemap;
        this.roadBounds = roadBounds;
        this.area = area;
        this.tolerance = tolerance;
        drawSea();
        drawLayers(MOST_CHARACTERS - sea.length());
    }

    void writeTo(JsonGenerator json) throws IOException {
        if (!sea.isEmpty()) {
            json.writeStringField("sea", sea);
            writeArray(json, "seaBox", seaBox.getMinX(), seaBox.getMinY(), seaBox.getMaxX(), seaBox.getMaxY());
        }
        json.writeObjectFieldStart("layers");
        for (Map.Entry<String, String> layer : layers.entrySet()) {
            json.writeStringField(layer.getKey(), layer.getValue());
        }
        json.writeEndObject();
        writeTowns(json);
    }

    private void drawLayers(int characters) {
        int charactersLeft = characters;
        for (Layer layer : Layer.values()) {
            int most = charactersLeft / LEAST_CHARACTERS_PER_LINE;
            List<Coordinate[]> lines = basemap.lines(layer).near(area, most);
            if (lines.size() < most && layer != Layer.COAST) {
                List<Coordinate[]> drawn = layer == Layer.WATER ? withoutSpecks(lines) : lines;
                String text = Polylines.encode(drawn, tolerance);
                if (text.length() <= charactersLeft) {
                    charactersLeft -= text.length();
                    layers.put(layer.name().toLowerCase(Locale.ROOT), text);
                }
            }
        }
    }

    private void drawSea() {
        List<Coordinate[]> coast = withoutSpecks(basemap.lines(Layer.COAST).near(area, Integer.MAX_VALUE)).stream()
                .map(line -> Polylines.simplified(line, tolerance))
                .toList();
        Envelope box = new Envelope(basemap.declaredBounds());
        if (box.isNull()) {
            box.expandToInclude(roadBounds);
            coast.forEach(line -> box.expandToInclude(bounds(line)));
            box.expandBy(COARSE_COAST_DEGREES);
        }
        seaBox = box.intersection(area);
        if (!coast.isEmpty() && seaBox.getArea() > 0) {
            sea = Polylines.encode(Sea.rings(coast, seaBox, roadSamples()), tolerance, MOST_CHARACTERS / 3);
        }
    }

    private List<Coordinate> roadSamples() {
        List<Coordinate> points = new ArrayList<>();
        for (Layer layer : List.of(Layer.PRIMARY, Layer.SECONDARY, Layer.TERTIARY, Layer.STREETS)) {
            basemap.lines(layer).near(area, MOST_ROAD_SAMPLES).forEach(line -> points.add(line[0]));
        }
        return points;
    }

    private List<Coordinate[]> withoutSpecks(List<Coordinate[]> lines) {
        return lines.stream()
                .filter(line ->
                        !line[0].equals2D(line[line.length - 1]) || bounds(line).getDiameter() > 8 * tolerance)
                .toList();
    }

    private void writeTowns(JsonGenerator json) throws IOException {
        List<Town> towns = basemap.towns().stream()
                .filter(town -> area.contains(town.lon(), town.lat()))
                .sorted(Comparator.comparingInt(Town::rank).thenComparingInt(town -> -town.population()))
                .distinct()
                .limit(MOST_TOWNS)
                .toList();
        json.writeArrayFieldStart("towns");
        for (Town town : towns) {
            json.writeStartObject();
            json.writeStringField("name", town.name());
            json.writeNumberField("rank", town.rank());
            writeArray(json, "at", Math.rint(town.lon() * 1e5) / 1e5, Math.rint(town.lat() * 1e5) / 1e5);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static Envelope bounds(Coordinate[] line) {
        Envelope bounds = new Envelope();
        for (Coordinate point : line) {
            bounds.expandToInclude(point);
        }
        return bounds;
    }
}
