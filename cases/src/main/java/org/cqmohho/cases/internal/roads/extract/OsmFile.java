package org.cqmohho.cases.internal.roads.extract;

import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.osm.SkipOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.cqmohho.cases.BadInputException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** An extract in one of its formats, read by GraphHopper's decoders. A fault in it is a {@link BadInputException}. */
interface OsmFile {
    /** Tells the format by the first bytes, whatever the file's name. */
    static OsmFile open(Path file) throws IOException {
        String head;
        try (InputStream in = Files.newInputStream(file)) {
            head = new String(in.readNBytes(256), StandardCharsets.ISO_8859_1);
        }
        if (head.startsWith("OSMHeader", 6)) {
            return new PbfFile(file);
        }
        if (head.startsWith("\u001f\u008b")) {
            return new XmlFile(file, XmlFile.Packing.GZIP);
        }
        if (head.startsWith("BZh")) {
            return new XmlFile(file, XmlFile.Packing.BZIP2);
        }
        if (head.replace("\u00ef\u00bb\u00bf", "").stripLeading().startsWith("<")) {
            return new XmlFile(file, XmlFile.Packing.NONE);
        }
        throw foreign(file, head.isEmpty() ? "it is empty" : head.startsWith("PK") ? "it is a zip archive" : null);
    }

    /**
     * Hands over the elements in the file's order, and tells {@code progress} what share has been read.
     *
     * @param versions whether their versions are needed, which may take longer
     */
    void scan(SkipOptions skipped, boolean versions, DoubleConsumer progress, Consumer<Revision> receiver)
            throws IOException;

    /** Returns the positions that the scanned ways gave for their own nodes, as from Overpass's {@code out geom}. */
    default Collection<ReaderNode> nodesInWays() {
        return List.of();
    }

    /** Returns whether its ways hold positions that are not among {@link #nodesInWays}. */
    default boolean hidesNodesInWays() {
        return false;
    }

    /** Returns the area that the file says it was cut to, after a scan. It is empty if the file does not say. */
    Envelope declaredBounds();

    static BadInputException foreign(Path file, @Nullable String reason) {
        return new BadInputException(file + ": not an OpenStreetMap extract" + (reason == null ? "" : ": " + reason)
                + ". Give an .osm.pbf, .osm, .osm.gz or .osm.bz2 file.");
    }

    static BadInputException damaged(Path file, String how) {
        return new BadInputException(
                file + ": the extract is cut short or damaged: " + how + ". Download or export it again.");
    }
}
