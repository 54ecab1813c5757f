package org.cqmohho.cases.internal.roads.extract;

import com.google.protobuf.ByteString;
import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderWay;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.openstreetmap.osmosis.osmbinary.Fileformat;
import org.openstreetmap.osmosis.osmbinary.Osmformat;

/** Writes nodes and ways as a PBF extract. Not thread-safe. */
public final class PbfWriter implements Closeable {
    private static final int BLOCK_ELEMENTS = 4000;
    private static final double UNITS_PER_DEGREE = 1e7;

    private final DataOutputStream out;
    private final Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    private final Object2IntMap<String> stringNumbers = new Object2IntOpenHashMap<>();
    private final Osmformat.StringTable.Builder strings = Osmformat.StringTable.newBuilder();
    private final Osmformat.DenseNodes.Builder nodes = Osmformat.DenseNodes.newBuilder();
    private final Osmformat.PrimitiveGroup.Builder ways = Osmformat.PrimitiveGroup.newBuilder();
    // A block holds each node as its difference from the one before.
    private long lastId;
    private long lastLat;
    private long lastLon;

    public PbfWriter(Path file) throws IOException {
        out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file), 1 << 16));
        writeBlob(
                "OSMHeader",
                Osmformat.HeaderBlock.newBuilder()
                        .addRequiredFeatures("OsmSchema-V0.6")
                        .addRequiredFeatures("DenseNodes")
                        .build()
                        .toByteArray());
        startBlock();
    }

    public void add(ReaderNode node) {
        long lat = Math.round(node.getLat() * UNITS_PER_DEGREE);
        long lon = Math.round(node.getLon() * UNITS_PER_DEGREE);
        nodes.addId(node.getId() - lastId).addLat(lat - lastLat).addLon(lon - lastLon);
        lastId = node.getId();
        lastLat = lat;
        lastLon = lon;
        for (Map.Entry<String, Object> tag : node.getTags().entrySet()) {
            nodes.addKeysVals(number(tag.getKey())).addKeysVals(number(tag.getValue()));
        }
        nodes.addKeysVals(0);
        flushIfFull();
    }

    public void add(ReaderWay way) {
        Osmformat.Way.Builder encoded = Osmformat.Way.newBuilder().setId(way.getId());
        way.getTags().forEach((key, value) -> encoded.addKeys(number(key)).addVals(number(value)));
        long last = 0;
        for (int node = 0; node < way.getNodes().size(); node++) {
            encoded.addRefs(way.getNodes().get(node) - last);
            last = way.getNodes().get(node);
        }
        ways.addWays(encoded);
        flushIfFull();
    }

    /** Adds the elements of another PBF file. */
    void append(Path file) throws IOException {
        flush();
        Files.copy(file, out);
    }

    @Override
    public void close() throws IOException {
        try (out) {
            flush();
        } finally {
            deflater.end();
        }
    }

    private void startBlock() {
        nodes.clear();
        ways.clear();
        stringNumbers.clear();
        // String 0 ends a node's tags.
        strings.clear().addS(ByteString.EMPTY);
        lastId = 0;
        lastLat = 0;
        lastLon = 0;
    }

    private int number(Object value) {
        String text = String.valueOf(value);
        int number = stringNumbers.getInt(text);
        if (number == 0) {
            number = strings.getSCount();
            stringNumbers.put(text, number);
            strings.addS(ByteString.copyFromUtf8(text));
        }
        return number;
    }

    private void flushIfFull() {
        if (nodes.getIdCount() + ways.getWaysCount() == BLOCK_ELEMENTS) {
            try {
                flush();
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }

    private void flush() throws IOException {
        Osmformat.PrimitiveBlock.Builder block =
                Osmformat.PrimitiveBlock.newBuilder().setStringtable(strings);
        if (nodes.getIdCount() > 0) {
            block.addPrimitivegroup(Osmformat.PrimitiveGroup.newBuilder().setDense(nodes));
        }
        if (ways.getWaysCount() > 0) {
            block.addPrimitivegroup(ways);
        }
        if (block.getPrimitivegroupCount() > 0) {
            writeBlob("OSMData", block.build().toByteArray());
            startBlock();
        }
    }

    private void writeBlob(String type, byte[] content) throws IOException {
        ByteString.Output packed = ByteString.newOutput();
        deflater.reset();
        try (OutputStream packer = new DeflaterOutputStream(packed, deflater)) {
            packer.write(content);
        }
        Fileformat.Blob blob = Fileformat.Blob.newBuilder()
                .setRawSize(content.length)
                .setZlibData(packed.toByteString())
                .build();
        Fileformat.BlobHeader header = Fileformat.BlobHeader.newBuilder()
                .setType(type)
                .setDatasize(blob.getSerializedSize())
                .build();
        out.writeInt(header.getSerializedSize());
        header.writeTo(out);
        blob.writeTo(out);
    }
}
