package org.cqmohho.cli.roads;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cqmohho.cli.Main;
import org.cqmohho.cli.planning.Desk.Answer;

/** A small case on roads, drawn in km east and north. A line is written as "0,0 2,0 2,1". */
public final class Sketch {
    /** A road on which a car does 45 km/h: nine tenths of the limit. */
    public static final String ROAD = "highway=secondary maxspeed=50";

    private static final double KM_PER_DEGREE = 111.194927;
    private static final double WEST = 25;

    /** One row of the links' table. */
    record Trip(double km, double low, double hours, double high) {
        double minutes() {
            return 60 * hours;
        }
    }

    private final Path folder;
    private final Map<String, String> tagsOfNodes = new LinkedHashMap<>();
    private final List<String> ways = new ArrayList<>();
    private final List<String> closures = new ArrayList<>();
    private final StringBuilder centers = new StringBuilder("id,lon,lat,fixed_cost\n");
    private final StringBuilder sites = new StringBuilder("id,lon,lat,demand\n");

    /** Keeps the case, the results and the cache in this folder. */
    public Sketch(Path folder) {
        this.folder = folder;
    }

    /** Tags are written as "key=value key=value". */
    public Sketch way(String line, String tags) {
        StringBuilder way = new StringBuilder("<way id='" + (ways.size() + 1) + "'>");
        for (String point : line.split(" ", -1)) {
            tagsOfNodes.putIfAbsent(point, "");
            way.append("<nd ref='" + (List.copyOf(tagsOfNodes.keySet()).indexOf(point) + 1) + "'/>");
        }
        ways.add(way + xml(tags) + "</way>\n");
        return this;
    }

    public Sketch node(String point, String tags) {
        tagsOfNodes.put(point, xml(tags));
        return this;
    }

    public Sketch center(String id, String point) {
        centers.append(id + "," + degrees(point) + ",1\n");
        return this;
    }

    public Sketch site(String id, String point) {
        return site(id, point, 1);
    }

    public Sketch site(String id, String point, int demand) {
        sites.append(id + "," + degrees(point) + "," + demand + "\n");
        return this;
    }

    /** One point is a point, and a line that ends where it starts is a polygon. Properties are JSON's members. */
    public Sketch closure(String line, String properties) {
        List<String> points = List.of(line.split(" ", -1));
        String list = points.stream().map(point -> "[" + degrees(point) + "]").collect(Collectors.joining(","));
        String geometry = points.size() == 1
                ? "'Point','coordinates':" + list
                : points.get(0).equals(points.get(points.size() - 1))
                        ? "'Polygon','coordinates':[[" + list + "]]"
                        : "'LineString','coordinates':[" + list + "]";
        closures.add(("{'type':'Feature','properties':{" + properties + "},'geometry':{'type':" + geometry + "}}")
                .replace('\'', '"'));
        return this;
    }

    public Path file(String name) {
        return folder.resolve(name);
    }

    String nodesXml() {
        StringBuilder xml = new StringBuilder();
        int id = 0;
        for (Map.Entry<String, String> node : tagsOfNodes.entrySet()) {
            String[] at = degrees(node.getKey()).split(",", -1);
            xml.append(
                    "<node id='" + ++id + "' lon='" + at[0] + "' lat='" + at[1] + "'>" + node.getValue() + "</node>\n");
        }
        return xml.toString();
    }

    String waysXml() {
        return String.join("", ways);
    }

    String osm() {
        return "<osm version='0.6'>\n" + nodesXml() + waysXml() + "</osm>\n";
    }

    /** Writes the case with roads.osm and closed.geojson in its folder, and runs a command on it. */
    public Answer run(String command, String... options) throws IOException {
        Files.writeString(file("roads.osm"), osm());
        return runAsItLies(command, options);
    }

    /** As {@link #run}, but writes no extract. */
    Answer runAsItLies(String command, String... options) throws IOException {
        Files.writeString(file("centers.csv"), centers);
        Files.writeString(file("sites.csv"), sites);
        if (!closures.isEmpty()) {
            Files.writeString(
                    file("closed.geojson"),
                    "{\"type\":\"FeatureCollection\",\"features\":[" + String.join(",", closures) + "]}");
        }
        Path out = file(command.equals("links") ? "out/links.csv" : "out");
        return cqmohho(
                folder,
                Stream.concat(Stream.of(command, folder.toString(), "--out", out.toString()), Stream.of(options))
                        .toArray(String[]::new));
    }

    /** Runs {@code links}, and returns its rows by "center site". */
    Map<String, Trip> links(String... options) throws IOException {
        Answer answer = run("links", options);
        assertThat(answer.exit()).as(answer.err()).isZero();
        return writtenLinks();
    }

    Map<String, Trip> writtenLinks() throws IOException {
        List<String> rows = Files.readAllLines(file("out/links.csv"));
        assertThat(rows.get(0)).isEqualTo("center,site,distance,hours_low,hours,hours_high");
        Map<String, Trip> links = new HashMap<>();
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split(",", -1);
            double[] figures =
                    Stream.of(cells).skip(2).mapToDouble(Double::parseDouble).toArray();
            links.put(cells[0] + " " + cells[1], new Trip(figures[0], figures[1], figures[2], figures[3]));
        }
        return links;
    }

    /** Runs a command line with its cache in a folder of the test's own. */
    public static Answer cqmohho(Path folder, String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        System.setProperty("cqmohho.cache", folder.resolve("cache").toString());
        try {
            int exit = Main.run(arguments, new PrintWriter(out), new PrintWriter(err));
            return new Answer(exit, out.toString(), err.toString());
        } finally {
            System.clearProperty("cqmohho.cache");
        }
    }

    /** Near the equator, a degree is as long in both directions. */
    public static String degrees(String point) {
        String[] km = point.split(",", -1);
        return String.format(
                Locale.ROOT,
                "%.7f,%.7f",
                WEST + Double.parseDouble(km[0]) / KM_PER_DEGREE,
                0.5 + Double.parseDouble(km[1]) / KM_PER_DEGREE);
    }

    private static String xml(String tags) {
        return tags.replace("<", "&lt;").replaceAll("(\\S+?)=(\\S+) ?", "<tag k='$1' v='$2'/>");
    }
}
