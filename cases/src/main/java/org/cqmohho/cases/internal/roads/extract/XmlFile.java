package org.cqmohho.cases.internal.roads.extract;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderRelation;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.reader.osm.OSMXMLHelper;
import com.graphhopper.reader.osm.SkipOptions;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Collection;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.text.Wording;
import org.locationtech.jts.geom.Envelope;

/**
 * An XML extract. Besides the usual dumps, it may come from Overpass, which orders and repeats elements freely, or from
 * an editor, which gives new elements negative ids and keeps deleted ones.
 */
final class XmlFile implements OsmFile {
    /** Real extracts unpack to about 20 times their size. */
    private static final int MOST_EXPANSION = 200;

    private static final long FREE_BYTES = 16L << 20;
    private static final long ABOVE_ALL_IDS = 1L << 50;
    private static final Pattern VERSION = Pattern.compile("\\d{1,8}");

    enum Packing {
        NONE,
        GZIP,
        BZIP2
    }

    private final Path file;
    private final Packing packing;
    private final Envelope declaredBounds = new Envelope();
    private final Long2ObjectMap<ReaderNode> nodesInWays = new Long2ObjectLinkedOpenHashMap<>();

    XmlFile(Path file, Packing packing) {
        this.file = file;
        this.packing = packing;
    }

    @Override
    public void scan(SkipOptions skipped, boolean versions, DoubleConsumer progress, Consumer<Revision> receiver)
            throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            try (InputStream in = new Metered(unpacked(channel), channel, progress)) {
                XMLInputFactory factory = new InputFactoryImpl();
                factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
                factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
                readElements(new WithoutOutlines(factory.createXMLStreamReader(in)), skipped, receiver);
            } catch (XMLStreamException broken) {
                throw OsmFile.damaged(
                        file,
                        broken.getLocation() == null
                                ? "it cannot be unpacked or decoded"
                                : "its XML breaks at line "
                                        + broken.getLocation().getLineNumber());
            } catch (IOException broken) {
                throw OsmFile.damaged(file, "it cannot be unpacked");
            }
        }
    }

    @Override
    public Envelope declaredBounds() {
        return declaredBounds;
    }

    @Override
    public Collection<ReaderNode> nodesInWays() {
        return nodesInWays.values();
    }

    /** Returns an element's id as an editor wrote it, which may be negative. */
    static long idInFile(long id) {
        return id > ABOVE_ALL_IDS ? ABOVE_ALL_IDS - id : id;
    }

    private InputStream unpacked(FileChannel channel) throws IOException {
        InputStream in = new BufferedInputStream(Channels.newInputStream(channel), 1 << 16);
        return switch (packing) {
            case NONE -> in;
            case GZIP -> new GZIPInputStream(in, 1 << 16);
            case BZIP2 -> new BZip2CompressorInputStream(in, true);
        };
    }

    private void readElements(XMLStreamReader xml, SkipOptions skipped, Consumer<Revision> receiver)
            throws XMLStreamException {
        requireOsmRoot(xml);
        while (xml.hasNext()) {
            if (xml.next() != XMLStreamConstants.START_ELEMENT) {
                continue;
            }
            String name = xml.getLocalName();
            try {
                if (isWanted(name, skipped)) {
                    int version = version(xml);
                    boolean deleted = isDeleted(xml);
                    receiver.accept(new Revision(element(xml, deleted), version, deleted));
                } else if (name.equals("bounds")) {
                    declaredBounds.expandToInclude(number(xml, "minlon"), number(xml, "minlat"));
                    declaredBounds.expandToInclude(number(xml, "maxlon"), number(xml, "maxlat"));
                } else if (name.equals("remark") && xml.getElementText().contains("runtime error")) {
                    throw OsmFile.damaged(file, "Overpass gave up on the query");
                }
            } catch (NumberFormatException broken) {
                throw OsmFile.damaged(
                        file,
                        "the " + name + " at line " + xml.getLocation().getLineNumber() + " lacks an id or a position");
            }
        }
    }

    private static boolean isWanted(String name, SkipOptions skipped) {
        return switch (name) {
            case "node" -> !skipped.isSkipNodes();
            case "way" -> !skipped.isSkipWays();
            case "relation" -> !skipped.isSkipRelations();
            default -> false;
        };
    }

    private static ReaderElement element(XMLStreamReader xml, boolean deleted) throws XMLStreamException {
        if (xml.getLocalName().equals("way")) {
            return withPositiveIds(OSMXMLHelper.createWay(id(xml), xml));
        }
        if (xml.getLocalName().equals("relation")) {
            return withPositiveIds(OSMXMLHelper.createRelation(id(xml), xml));
        }
        if (deleted) {
            // It need have no position.
            return new ReaderNode(id(xml), 0, 0);
        }
        number(xml, "lat");
        number(xml, "lon");
        return OSMXMLHelper.createNode(id(xml), xml);
    }

    private static int version(XMLStreamReader xml) {
        String version = xml.getAttributeValue(null, "version");
        return version != null && VERSION.matcher(version).matches() ? Integer.parseInt(version) : 0;
    }

    private void requireOsmRoot(XMLStreamReader xml) throws XMLStreamException {
        while (xml.next() != XMLStreamConstants.START_ELEMENT) {
            if (xml.getEventType() == XMLStreamConstants.DTD) {
                throw OsmFile.foreign(file, "it has a DOCTYPE, as a web page does");
            }
        }
        if (!xml.getLocalName().equals("osm")) {
            throw OsmFile.foreign(file, "its XML starts with " + Wording.quote(xml.getLocalName()));
        }
    }

    private static boolean isDeleted(XMLStreamReader xml) {
        return "delete".equals(xml.getAttributeValue(null, "action"))
                || "false".equals(xml.getAttributeValue(null, "visible"));
    }

    private static double number(XMLStreamReader xml, String attribute) {
        return Double.parseDouble(String.valueOf(xml.getAttributeValue(null, attribute)));
    }

    private static long id(XMLStreamReader xml) {
        return positive(Long.parseLong(xml.getAttributeValue(null, "id")));
    }

    /** GraphHopper takes no negative id. */
    private static long positive(long id) {
        return id < 0 ? (ABOVE_ALL_IDS - id) & Long.MAX_VALUE : id;
    }

    private static ReaderWay withPositiveIds(ReaderWay way) {
        for (int node = 0; node < way.getNodes().size(); node++) {
            way.getNodes().set(node, positive(way.getNodes().get(node)));
        }
        return way;
    }

    private static ReaderRelation withPositiveIds(ReaderRelation relation) {
        if (!relation.getMembers().isEmpty()) {
            relation.getMembers()
                    .replaceAll(member ->
                            new ReaderRelation.Member(member.getType(), positive(member.getRef()), member.getRole()));
        }
        return relation;
    }

    /**
     * Hides the outlines that Overpass puts inside an element, at which GraphHopper would stop reading it, and keeps the
     * positions that it gives to a way's nodes.
     */
    private final class WithoutOutlines extends StreamReaderDelegate {
        WithoutOutlines(XMLStreamReader xml) {
            super(xml);
        }

        @Override
        public int nextTag() throws XMLStreamException {
            int event = super.nextTag();
            while (getLocalName().equals("bounds") || getLocalName().equals("center")) {
                event = super.nextTag();
            }
            if (isStartElement()
                    && getLocalName().equalsIgnoreCase("member")
                    && getAttributeValue(null, "type") == null) {
                throw new XMLStreamException("a member without a type", getLocation());
            }
            if (isStartElement()
                    && getLocalName().equals("nd")
                    && getAttributeValue(null, "lat") != null
                    && getAttributeValue(null, "ref") != null) {
                long id = positive(Long.parseLong(getAttributeValue(null, "ref")));
                nodesInWays.put(id, new ReaderNode(id, number(this, "lat"), number(this, "lon")));
            }
            return event;
        }
    }

    /** Reports progress, and stops an archive that unpacks to far more than any extract does. */
    private final class Metered extends ProxyInputStream {
        private final FileChannel channel;
        private final DoubleConsumer progress;
        private final long size;
        private long unpacked;

        Metered(InputStream in, FileChannel channel, DoubleConsumer progress) throws IOException {
            super(in);
            this.channel = channel;
            this.progress = progress;
            size = channel.size();
        }

        @Override
        protected void afterRead(int count) throws IOException {
            unpacked += Math.max(0, count);
            if (unpacked > FREE_BYTES + MOST_EXPANSION * size) {
                throw new BadInputException(file + ": it unpacks to over " + MOST_EXPANSION
                        + " times its size, which no extract does. If you trust it, unpack it first.");
            }
            progress.accept((double) channel.position() / size);
        }
    }
}
