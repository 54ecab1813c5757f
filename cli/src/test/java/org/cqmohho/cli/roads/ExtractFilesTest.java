package org.cqmohho.cli.roads;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.cqmohho.cli.roads.Sketch.ROAD;

import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderWay;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.cqmohho.cases.Vehicle;
import org.cqmohho.cases.internal.roads.extract.Basemap;
import org.cqmohho.cases.internal.roads.extract.Layer;
import org.cqmohho.cases.internal.roads.extract.PbfWriter;
import org.cqmohho.cases.internal.roads.network.NetworkCache;
import org.cqmohho.cli.planning.Desk.Answer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Envelope;

/** The forms that an extract may take, those that are refused, and the cache. */
class ExtractFilesTest {
    private Sketch map;

    @BeforeEach
    void start(@TempDir Path folder) {
        map = new Sketch(folder).way("0,0 2,1 4,0", ROAD).center("A", "0,0").site("b", "4,0");
    }

    @Test
    void everyFormGivesTheSameLinks() throws IOException {
        Map<String, Sketch.Trip> expected = map.links();
        String overpass = "<?xml version='1.0'?>\n<!-- Overpass -->\n<osm><note>Data</note><meta osm_base='x'/>"
                + map.waysXml().replaceFirst("<nd", "<center lat='1' lon='1'/><nd") + map.waysXml() + map.nodesXml()
                + map.nodesXml() + "</osm>";
        String edited = map.osm()
                .replaceAll("(id|ref)='", "$1='-")
                .replace(
                        "</osm>",
                        "<way id='9' action='delete'><nd ref='-1'/><nd ref='-3'/><tag k='highway' v='primary'/></way></osm>");
        ByteArrayOutputStream bzip2 = new ByteArrayOutputStream();
        try (OutputStream out = new BZip2CompressorOutputStream(bzip2)) {
            out.write(map.osm().getBytes(UTF_8));
        }

        for (byte[] form : List.of(pbf(), gzip(map.osm()), bzip2.toByteArray(), bytes(overpass), bytes(edited))) {
            assertThat(linksFrom(form).out()).contains(": 1 road section");
            assertThat(map.writtenLinks()).isEqualTo(expected);
        }
    }

    @Test
    void aLakeIsPutTogetherFromItsShores() throws IOException {
        map.way("1,2 3,2 3,4", "").way("1,2 1,4 3,4", "").way("2,3 2.2,3 2.2,3.2 2,3", "");
        String lake = "<relation id='1'><member type='way' ref='2' role='outer'/><member type='way' ref='3' role=''/>"
                + "<member type='way' ref='4' role='inner'/><tag k='type' v='multipolygon'/>"
                + "<tag k='natural' v='water'/></relation></osm>";
        Path file = Files.writeString(map.file("lake.osm"), map.osm().replace("</osm>", lake));

        System.setProperty("cqmohho.cache", "off");
        NetworkCache none = new NetworkCache();
        System.clearProperty("cqmohho.cache");
        Basemap basemap = none.open(file, Vehicle.CAR, done -> {}).basemap();

        assertThat(basemap.lines(Layer.WATER).near(new Envelope(24, 26, 0, 1), 9))
                .extracting(ring -> ring.length + (Orientation.isCCW(ring) ? " around water" : " around land"))
                .containsExactly("5 around water", "4 around land");
    }

    @Test
    void awkwardIdsComeBackFromTheLinksTable() throws IOException {
        map.center("=1+1", "2,1").center("#007", "4,0").site("-5", "0,0").site("0012.10", "2,1");
        map.run("solve");
        List<String> direct = Files.readAllLines(map.file("out/plan.csv"));
        map.links();

        Answer answer = map.run("solve", "--links", map.file("out/links.csv").toString());
        assertThat(answer.exit()).as(answer.err()).isZero();
        assertThat(Files.readAllLines(map.file("out/plan.csv"))).isEqualTo(direct);
    }

    @Test
    void aBadExtractIsRefusedWithItsCauseAndLeavesEarlierResults() throws IOException {
        Map<String, Sketch.Trip> earlier = map.links();
        byte[] pbf = pbf();
        byte[] garbled = pbf.clone();
        Arrays.fill(garbled, pbf.length - 30, pbf.length - 10, (byte) 7);
        byte[] packed = gzip(map.osm());
        Path secret = Files.writeString(map.file("secret.dtd"), "<!ENTITY x 'leaked'>");

        assertRefused(new byte[0], "it is empty");
        assertRefused(bytes("id,lat,lon\n"), "not an OpenStreetMap extract");
        assertRefused(bytes("<kml></kml>"), "starts with 'kml'");
        assertRefused(bytes("<!DOCTYPE osm SYSTEM '" + secret.toUri() + "'>" + map.osm()), "DOCTYPE");
        assertRefused(Arrays.copyOf(pbf, pbf.length - 9), "cut short");
        assertRefused(Arrays.copyOf(pbf, pbf.length + 2), "cut short");
        assertRefused(garbled, "a block cannot be decoded");
        assertRefused(Arrays.copyOf(packed, packed.length - 20), "cut short");
        assertRefused(bytes(map.osm().replace("</osm>", "")), "cut short");
        assertRefused(bytes(map.osm().replace("</osm>", "<remark>runtime error: timed out</remark></osm>")), "gave up");
        assertRefused(bytes(map.osm().replaceFirst("lat='", "lat='x")), "line 2");
        assertRefused(bytes(map.osm().replaceFirst("lat='", "lat='20")), "off the globe");
        assertRefused(bytes(map.osm().replace("</osm>", "<relation id='1'><member/></relation></osm>")), "line 6");
        assertRefused(bytes(map.osm().replace("highway", "railway")), "holds no roads");
        assertRefused(bytes(map.osm().replace("secondary", "footway")), "--by");
        assertRefused(bytes("<osm>" + map.waysXml() + "</osm>"), "lack their nodes");
        assertRefused(gzip("<osm>" + " ".repeat(24 << 20) + "</osm>"), "times its size");
        assertThat(map.writtenLinks()).isEqualTo(earlier);
        assertThat(cacheEntries()).hasSize(1);
    }

    @Test
    void placesOutsideTheExtractAreNamed() throws IOException {
        map.site("past the edge", "6,0");
        String bounded =
                map.osm().replaceFirst("\n", "<bounds minlat='0.4' minlon='24.9' maxlat='0.6' maxlon='25.04'/>");
        assertRefused(bytes(bounded), "site 'past the edge' lies outside the extract");

        map.center("Abroad", "-40,3").site("swapped", "-2700,2700");
        assertRefused(bytes(map.osm()), "center 'Abroad', site 'swapped' lie outside the extract");
    }

    @Test
    void theCacheServesOnlyTheSameContentWhole() throws IOException {
        Map<String, Sketch.Trip> first = map.links();
        assertThat(map.run("links").out()).contains("cached");
        assertThat(map.writtenLinks()).isEqualTo(first);

        for (Path file : list(cacheEntries().get(0))) {
            byte[] bytes = Files.readAllBytes(file);
            bytes[bytes.length / 2] ^= 1;
            Files.write(file, bytes);
            assertThat(map.run("links").out()).as(file.toString()).doesNotContain("cached");
            assertThat(map.writtenLinks()).isEqualTo(first);
        }
        assertThat(map.run("links").out()).contains("cached");
        assertThat(map.run("links", "--by", "foot").out()).doesNotContain("cached");
        assertThat(map.way("0,0 4,0", ROAD).links()).isNotEqualTo(first);
    }

    @Test
    void aCacheThatCannotBeWrittenIsDoneWithout() throws IOException {
        Files.writeString(map.file("cache"), "in the way");

        assertThat(map.links()).containsOnlyKeys("A b");
    }

    @Test
    void roadsAndALinksTableClashOnlyWhereTheRoadsWereAskedFor() throws IOException {
        Files.writeString(map.file("links.csv"), "center,site,distance\nA,b,5\n");

        Answer stored = map.run("solve");
        assertThat(stored.exit()).isZero();
        assertThat(stored.err()).contains("the roads in the case's folder are not used");
        assertThat(map.run("solve", "--roads", map.file("roads.osm").toString()).err())
                .contains("both give the links");
        assertThat(map.links()).containsOnlyKeys("A b");
    }

    @Test
    void withoutRoadsTheSummarySaysSoAndTheirFlagsAreRefused() throws IOException {
        assertThat(map.runAsItLies("solve").out()).contains("straight lines", "--roads");
        assertThat(map.runAsItLies("solve", "--by", "foot").err()).contains("--by needs roads");
        assertThat(map.runAsItLies("links").err()).contains("links needs roads");
        assertThat(map.run("solve").out()).doesNotContain("straight lines");
    }

    private void assertRefused(byte[] extract, String cause) throws IOException {
        Answer answer = linksFrom(extract);
        assertThat(answer.err()).contains("extract.dat", cause);
        assertThat(answer.exit()).isEqualTo(2);
    }

    private Answer linksFrom(byte[] extract) throws IOException {
        return map.runAsItLies(
                "links",
                "--roads",
                Files.write(map.file("extract.dat"), extract).toString());
    }

    private byte[] pbf() throws IOException {
        ReaderWay way = new ReaderWay(1);
        way.setTags(Map.of("highway", "secondary", "maxspeed", "50"));
        try (PbfWriter out = new PbfWriter(map.file("made.pbf"))) {
            for (String point : List.of("0,0", "2,1", "4,0")) {
                String[] at = Sketch.degrees(point).split(",", -1);
                way.getNodes().add(way.getNodes().size() + 1L);
                out.add(new ReaderNode(way.getNodes().size(), Double.parseDouble(at[1]), Double.parseDouble(at[0])));
            }
            out.add(way);
        }
        return Files.readAllBytes(map.file("made.pbf"));
    }

    private List<Path> cacheEntries() throws IOException {
        return list(map.file("cache/roads"));
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }

    private static byte[] bytes(String text) {
        return text.getBytes(UTF_8);
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(bytes(text));
        }
        return bytes.toByteArray();
    }
}
