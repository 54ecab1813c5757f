package org.cqmohho.cli.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cqmohho.cli.roads.Sketch.ROAD;

import com.google.protobuf.ByteString;
import com.google.protobuf.MessageLite;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.cqmohho.cli.planning.Desk.Answer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openstreetmap.osmosis.osmbinary.Fileformat;
import org.openstreetmap.osmosis.osmbinary.Osmformat;

/** History files, merged extracts and Overpass's answers. Way 1 is a short cut of 4 km over node 2; way 2 takes 6 km. */
class RepeatedElementsTest {
    private static final String SHORT_CUT = "<nd ref='1'/><nd ref='2'/><nd ref='3'/><tag k='highway' v='primary'/>";
    private static final List<String> POINTS = List.of("0,0", "2,0", "4,0", "0,1", "4,1");

    private Sketch map;

    @BeforeEach
    void start(@TempDir Path folder) {
        map = new Sketch(folder).way("0,0 2,0 4,0", ROAD).way("0,0 0,1 4,1 4,0", ROAD);
        map.center("A", "0,0").site("b", "4,0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <way id='1' version='2' visible='false'/>                                              | 6
            <way id='1' version='2'>WAY<tag k='access' v='no'/></way>                              | 6
            <way id='1' version='2'><nd ref='1'/><nd ref='3'/></way>                               | 6
            <way id='1' version='3'>WAY</way><way id='1' version='2' visible='false'/>             | 4
            <node id='2' version='2' AT><tag k='barrier' v='debris'/></node>                       | 6
            <node id='2' version='3' AT/><node id='2' version='2' AT><tag k='barrier' v='debris'/></node> | 4
            <node id='2' version='2' visible='false'/><node id='2' version='3' AT/>                | 4
            """)
    void theNewestVersionHoldsWhereverItStands(String later, int km) throws IOException {
        String first = (map.nodesXml() + map.waysXml()).replace(" id=", " version='1' id=");
        String added = later.replace("WAY", SHORT_CUT).replace("AT", position("2,0"));

        for (String elements : List.of(first + added, added + first)) {
            assertThat(linksFromXml(elements).err()).contains("history");
            assertThat(km()).isEqualTo(km);
        }
    }

    @Test
    void aBareRepeatHidesNoBarrier() throws IOException {
        String barrier = "<node id='2' " + position("2,0") + "><tag k='barrier' v='block'/></node>";

        assertThat(linksFromXml(map.nodesXml() + barrier + map.waysXml()).err()).isEmpty();
        assertThat(km()).isEqualTo(6);
    }

    @Test
    void repeatsThatDifferWithoutVersionsAreRefused() throws IOException {
        Answer answer = linksFromXml(map.nodesXml() + map.waysXml() + "<way id='1'>" + SHORT_CUT + "</way>");

        assertThat(answer.exit()).isEqualTo(2);
        assertThat(answer.err()).contains("way 1 twice");
    }

    @Test
    void positionsInsideWaysAreRead() throws IOException {
        String ways = map.waysXml().lines().skip(1).findFirst().orElseThrow();
        for (int node = 0; node < POINTS.size(); node++) {
            ways = ways.replace("ref='" + (node + 1) + "'", "ref='" + (node + 1) + "' " + position(POINTS.get(node)));
        }

        assertThat(linksFromXml(ways).err()).contains("a barrier on one is not seen");
        assertThat(km()).isEqualTo(6);
    }

    @Test
    void aPbfFileIsReadAtItsNewestWithOrWithoutTheMarkOfHistory() throws IOException {
        for (List<String> features : List.of(List.of("HistoricalInformation"), List.<String>of())) {
            Osmformat.Way.Builder deleted = Osmformat.Way.newBuilder().setId(1).setInfo(info(2).setVisible(false));

            assertThat(linksFromPbf(features, road(1, 1, 1, 1), deleted, road(2, 1, 3, 1, -2))
                            .err())
                    .contains("history");
            assertThat(km()).isEqualTo(6);
        }
    }

    @Test
    void aRepeatedWayDoesNotDefeatAClosure() throws IOException {
        map.closure("1,0.0001", "");

        Answer answer = linksFromPbf(List.of(), road(1, 1, 1, 1), road(2, 1, 3, 1, -2), road(1, 1, 1, 1));
        assertThat(answer.err()).isEmpty();
        assertThat(answer.out()).contains(": 2 road sections");
        assertThat(km()).isEqualTo(6);
    }

    @Test
    void aPointClosesARoadThatIsDrawnTwice() throws IOException {
        map.way("0,0 4,0", ROAD).closure("1,0.01", "").links();

        assertThat(km()).isEqualTo(6);
    }

    private long km() throws IOException {
        return Math.round(Objects.requireNonNull(map.writtenLinks().get("A b")).km());
    }

    private Answer linksFromXml(String elements) throws IOException {
        Files.writeString(map.file("roads.osm"), "<osm>" + elements + "</osm>");
        return map.runAsItLies("links");
    }

    private Answer linksFromPbf(List<String> features, Osmformat.Way.Builder... ways) throws IOException {
        Osmformat.PrimitiveGroup.Builder nodes = Osmformat.PrimitiveGroup.newBuilder();
        for (int node = 0; node < POINTS.size(); node++) {
            String[] at = Sketch.degrees(POINTS.get(node)).replace(".", "").split(",", -1);
            nodes.addNodes(Osmformat.Node.newBuilder()
                    .setId(node + 1)
                    .setLon(Long.parseLong(at[0]))
                    .setLat(Long.parseLong(at[1])));
        }
        Osmformat.PrimitiveGroup.Builder roads = Osmformat.PrimitiveGroup.newBuilder();
        Stream.of(ways).forEach(roads::addWays);
        Osmformat.StringTable.Builder strings = Osmformat.StringTable.newBuilder();
        Stream.of("", "highway", "primary").map(ByteString::copyFromUtf8).forEach(strings::addS);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        writeBlock(
                file,
                "OSMHeader",
                Osmformat.HeaderBlock.newBuilder()
                        .addAllRequiredFeatures(features)
                        .build());
        writeBlock(
                file,
                "OSMData",
                Osmformat.PrimitiveBlock.newBuilder()
                        .setStringtable(strings)
                        .addPrimitivegroup(nodes)
                        .addPrimitivegroup(roads)
                        .build());
        Files.write(map.file("roads.osm.pbf"), file.toByteArray());
        return map.runAsItLies("links");
    }

    private static void writeBlock(ByteArrayOutputStream file, String type, MessageLite content) throws IOException {
        Fileformat.Blob blob =
                Fileformat.Blob.newBuilder().setRaw(content.toByteString()).build();
        Fileformat.BlobHeader header = Fileformat.BlobHeader.newBuilder()
                .setType(type)
                .setDatasize(blob.getSerializedSize())
                .build();
        new DataOutputStream(file).writeInt(header.getSerializedSize());
        header.writeTo(file);
        blob.writeTo(file);
    }

    /** Each of its nodes is given as the difference from the one before. */
    private static Osmformat.Way.Builder road(long id, long... steps) {
        Osmformat.Way.Builder way =
                Osmformat.Way.newBuilder().setId(id).setInfo(info(1)).addKeys(1).addVals(2);
        for (long step : steps) {
            way.addRefs(step);
        }
        return way;
    }

    private static Osmformat.Info.Builder info(int version) {
        return Osmformat.Info.newBuilder().setVersion(version);
    }

    private static String position(String point) {
        return "lon='" + Sketch.degrees(point).replace(",", "' lat='") + "'";
    }
}
