package org.cqmohho.cases.internal.roads.extract;

import com.google.protobuf.InvalidProtocolBufferException;
import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.osm.SkipOptions;
import com.graphhopper.reader.osm.pbf.PbfBlobDecoder;
import com.graphhopper.reader.osm.pbf.PbfBlobDecoderListener;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.zip.InflaterInputStream;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.system.Heap;
import org.cqmohho.cases.internal.system.Pipeline;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cases.internal.text.Wording;
import org.locationtech.jts.geom.Envelope;
import org.openstreetmap.osmosis.osmbinary.Fileformat;
import org.openstreetmap.osmosis.osmbinary.Osmformat;

/** A PBF extract. Its blocks are listed first, so that a broken download is refused before any is decoded. */
final class PbfFile implements OsmFile {
    // The format's own limits.
    private static final int MOST_HEADER_BYTES = 64 << 10;
    private static final int MOST_BLOCK_BYTES = 32 << 20;

    private static final String HISTORY = "HistoricalInformation";
    private static final Set<String> KNOWN_FEATURES = Set.of("OsmSchema-V0.6", "DenseNodes", HISTORY);
    private static final long HEAP_PER_DECODER = 128L << 20;

    private record Block(String type, long position, int length) {}

    private final Path file;
    private final List<Block> blocks = new ArrayList<>();
    private final Envelope declaredBounds = new Envelope();
    private boolean history;
    private boolean positionsInWays;

    PbfFile(Path file) throws IOException {
        this.file = file;
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
            while (in.getFilePointer() < in.length()) {
                blocks.add(nextBlock(in));
            }
            readHeader(blob(bytes(in, blocks.get(0))));
        } catch (EOFException cut) {
            throw OsmFile.damaged(file, "it ends inside a block, after " + Figures.count(Files.size(file)) + " bytes");
        } catch (InvalidProtocolBufferException garbled) {
            throw garbled();
        }
    }

    @Override
    public void scan(SkipOptions skipped, boolean versions, DoubleConsumer progress, Consumer<Revision> receiver)
            throws IOException {
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r");
                Pipeline<List<Revision>> decoders =
                        new Pipeline<>(Heap.threadsWith(HEAP_PER_DECODER), elements -> elements.forEach(receiver))) {
            for (Block block : blocks) {
                if (block.type().equals("OSMData")) {
                    byte[] bytes = bytes(in, block);
                    decoders.submit(() -> revisions(bytes, skipped, versions || history));
                    progress.accept((double) block.position() / in.length());
                }
            }
            decoders.finish();
        }
    }

    @Override
    public Envelope declaredBounds() {
        return declaredBounds;
    }

    @Override
    public boolean hidesNodesInWays() {
        return positionsInWays;
    }

    private Block nextBlock(RandomAccessFile in) throws IOException {
        byte[] headerBytes = new byte[within(in.readInt(), MOST_HEADER_BYTES)];
        in.readFully(headerBytes);
        Fileformat.BlobHeader header = Fileformat.BlobHeader.parseFrom(headerBytes);
        Block block = new Block(header.getType(), in.getFilePointer(), within(header.getDatasize(), MOST_BLOCK_BYTES));
        if (block.position() + block.length() > in.length()) {
            throw new EOFException();
        }
        in.seek(block.position() + block.length());
        return block;
    }

    private static byte[] bytes(RandomAccessFile in, Block block) throws IOException {
        byte[] bytes = new byte[block.length()];
        in.seek(block.position());
        in.readFully(bytes);
        return bytes;
    }

    private Fileformat.Blob blob(byte[] bytes) throws InvalidProtocolBufferException {
        Fileformat.Blob blob = Fileformat.Blob.parseFrom(bytes);
        within(blob.getRawSize(), MOST_BLOCK_BYTES);
        if (!blob.hasRaw() && !blob.hasZlibData()) {
            throw new BadInputException(
                    file + ": its blocks are not packed with zlib. Rewrite it with: osmium cat FILE -o new.osm.pbf");
        }
        return blob;
    }

    private void readHeader(Fileformat.Blob blob) {
        Osmformat.HeaderBlock header;
        try {
            header = Osmformat.HeaderBlock.parseFrom(unpacked(blob));
        } catch (IOException garbled) {
            throw garbled();
        }
        for (String feature : header.getRequiredFeaturesList()) {
            if (!KNOWN_FEATURES.contains(feature)) {
                throw new BadInputException(file + ": it needs the feature " + Wording.quote(feature)
                        + ". Rewrite it with: osmium cat FILE -o new.osm.pbf");
            }
        }
        history = header.getRequiredFeaturesList().contains(HISTORY);
        positionsInWays = header.getOptionalFeaturesList().contains("LocationsOnWays");
        if (header.hasBbox()) {
            Osmformat.HeaderBBox box = header.getBbox();
            declaredBounds.init(box.getLeft() / 1e9, box.getRight() / 1e9, box.getBottom() / 1e9, box.getTop() / 1e9);
        }
    }

    private static byte[] unpacked(Fileformat.Blob blob) throws IOException {
        try (InputStream in = blob.hasRaw()
                ? blob.getRaw().newInput()
                : new InflaterInputStream(blob.getZlibData().newInput())) {
            return in.readNBytes(MOST_BLOCK_BYTES);
        }
    }

    private List<Revision> revisions(byte[] bytes, SkipOptions skipped, boolean versions) {
        try {
            Fileformat.Blob blob = blob(bytes);
            Function<ReaderElement, Revision> stamp = versions
                    ? new PbfVersions(Osmformat.PrimitiveBlock.parseFrom(unpacked(blob)))::next
                    : element -> new Revision(element, 0, false);
            return decode(bytes, skipped).stream().map(stamp).toList();
        } catch (IOException garbled) {
            throw garbled();
        }
    }

    private List<ReaderElement> decode(byte[] bytes, SkipOptions skipped) {
        List<ReaderElement> elements = new ArrayList<>();
        PbfBlobDecoderListener listener = new PbfBlobDecoderListener() {
            @Override
            public void complete(List<ReaderElement> decoded) {
                elements.addAll(decoded);
            }

            @Override
            public void error(Exception failure) {
                if (String.valueOf(failure.getMessage()).contains("must not be negative")) {
                    throw new BadInputException(file + ": it has negative ids, as an editor gives them. Save it as"
                            + " .osm, or rewrite it with: osmium renumber FILE -o new.osm.pbf");
                }
                throw garbled();
            }
        };
        new PbfBlobDecoder("OSMData", bytes, listener, skipped).run();
        return elements;
    }

    private int within(int length, int most) {
        if (length < 0 || length > most) {
            throw garbled();
        }
        return length;
    }

    private BadInputException garbled() {
        return OsmFile.damaged(file, "a block cannot be decoded");
    }
}
