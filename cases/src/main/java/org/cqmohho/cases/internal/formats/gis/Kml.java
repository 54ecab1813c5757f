package org.cqmohho.cases.internal.formats.gis;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.table.Book;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.Findings;
import org.cqmohho.cases.internal.table.Grid;
import org.cqmohho.cases.internal.table.Numeral;
import org.cqmohho.cases.internal.table.XmlCursor;
import org.cqmohho.cases.internal.text.Wording;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;

/**
 * The placemarks of a KML file, or of the documents in a KMZ. Each folder is a layer, which holds those of its
 * subfolders too. Links to other documents are never followed.
 */
public final class Kml implements Book {
    private static final int HEAP_BYTES_PER_FILE_BYTE = 6;
    private static final int MOST_NESTING = 100;
    private static final Pattern DECIMAL = Pattern.compile("-?\\d+\\.\\d+");
    /** ArcGIS writes a feature's attributes only as a table in its description. */
    private static final Pattern TABLE_ROW =
            Pattern.compile("(?i)<t[dh][^<>]*>([^<>]+)</t[dh]>\\s*<td[^<>]*>([^<>]*)</td>");

    /** Others write lines of "key: value" there. */
    private static final Pattern LINE = Pattern.compile("(?m)(?:^|>) *+([\\p{L}_ ]{2,30}+)[:=] *+([^<>\\n]++)");
    /** Such as V12. Exports make up ids of other forms: 4, ID_00004, towns.4, or twenty hexadecimal digits. */
    private static final Pattern TYPED_ID = Pattern.compile("(?!ID_|feat_|kml_)\\p{L}{1,6}[-_]?\\d{1,6}");

    private final Path file;
    private final FeatureLayer whole;
    private final Predicate<String> namesTable;
    /** By the key of their name: the folders "Sites" of two districts are one layer. */
    private final Map<String, FeatureLayer> layers = new LinkedHashMap<>();

    private final List<Placemark> placemarks = new ArrayList<>();
    private final List<String> linked = new ArrayList<>();

    /** A folder or a document, whose name may follow its contents. */
    private static final class Folder {
        final @Nullable Folder outer;
        String name = "";
        /** A document that only wraps folders is none: it has the file's name, whatever they hold. */
        boolean isLayer;

        Folder(@Nullable Folder outer, boolean isLayer) {
            this.outer = outer;
            this.isLayer = isLayer;
        }

        String name() {
            return name.isEmpty() && outer != null ? outer.name() : name;
        }
    }

    private record Placemark(
            Folder folder,
            Map<String, Object> attributes,
            @Nullable FeatureShape shape,
            boolean hasTypedId) {}

    private Kml(Path file, Predicate<String> namesTable) {
        this.file = file;
        this.namesTable = namesTable;
        whole = new FeatureLayer(file.toString(), "");
        whole.setCrs(Crs.WGS84.name());
    }

    /** A subfolder whose name passes {@code namesTable} is a table of its own, and no part of the folder around it. */
    public static Kml read(Path file, List<Part> documents, Predicate<String> namesTable, Findings findings) {
        Kml kml = new Kml(file, namesTable);
        documents.forEach(kml::readDocument);
        kml.placemarks.forEach(kml::addToLayers);
        if (kml.layers.isEmpty()) {
            throw new BadInputException(
                    file + ": holds no placemark, and links to other files are not followed. Export it with its data.");
        }
        for (Part document : documents) {
            kml.linked.removeIf(address -> ("/" + address).endsWith("/" + document.stem() + ".kml"));
        }
        if (!kml.linked.isEmpty()) {
            findings.warn(file + ": links to " + Wording.some(kml.linked, 3)
                    + ", which is not read. If that holds places too, export them into one file.");
        }
        return kml;
    }

    private void readDocument(Part document) {
        try {
            byte[] bytes = XmlPrefixes.declared(document.bytes(HEAP_BYTES_PER_FILE_BYTE), "kml");
            Folder root = new Folder(null, false);
            root.name = document.stem();
            readFolder(new XmlCursor(new ByteArrayInputStream(bytes)), root);
        } catch (BadInputException refusal) {
            throw refusal;
        } catch (XMLStreamException | RuntimeException failure) {
            // The parser reports a fault inside text as an unchecked exception.
            Throwable cause = failure instanceof XMLStreamException ? failure : failure.getCause();
            String line = cause instanceof XMLStreamException fault && fault.getLocation() != null
                    ? ", line " + fault.getLocation().getLineNumber()
                    : "";
            throw new BadInputException(
                    document + line + ": not valid KML. It may be cut short, use an entity, or not be in the encoding"
                            + " that it declares. Export it again.",
                    failure);
        }
    }

    @Override
    public String noun() {
        return "layer";
    }

    @Override
    public List<String> names() {
        return layers.values().stream().map(FeatureLayer::caption).toList();
    }

    @Override
    public Grid open(String name) {
        FeatureLayer layer = Objects.requireNonNull(layers.get(key(name)));
        return layer.shapes().size() == placemarks.size() ? whole : layer;
    }

    @Override
    public Grid whole() {
        return whole;
    }

    @Override
    public List<String> namesOutside(Grid read) {
        Set<String> outside = new LinkedHashSet<>();
        for (Placemark placemark : read.equals(whole) ? List.<Placemark>of() : placemarks) {
            List<String> holders = holders(placemark);
            if (holders.stream().noneMatch(name -> namesTable.test(name) || name.equalsIgnoreCase(read.caption()))) {
                outside.add(holders.get(0));
            }
        }
        return List.copyOf(outside);
    }

    /** Returns the layers that hold a placemark, from the innermost. */
    private List<String> holders(Placemark placemark) {
        Map<String, String> names = new LinkedHashMap<>();
        for (Folder folder = placemark.folder; folder != null; folder = folder.outer) {
            if (folder.isLayer) {
                names.putIfAbsent(key(folder.name()), folder.name());
                if (namesTable.test(folder.name())) {
                    break;
                }
            }
        }
        return List.copyOf(names.values());
    }

    private void addToLayers(Placemark placemark) {
        List<FeatureLayer> holders = new ArrayList<>(List.of(whole));
        for (String name : holders(placemark)) {
            holders.add(layers.computeIfAbsent(key(name), key -> newLayer(name)));
        }
        for (FeatureLayer holder : holders) {
            holder.add(placemark.attributes, placemark.shape);
            if (placemark.hasTypedId) {
                holder.setKeyColumn("id");
            }
        }
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    private void readFolder(XmlCursor xml, Folder folder) throws XMLStreamException {
        int own = xml.depth();
        if (own > MOST_NESTING) {
            throw new XMLStreamException("too deep");
        }
        while (xml.nextWithin(own)) {
            if (xml.is("name") && xml.depth() == own + 1) {
                folder.name = CellText.clean(xml.text());
            } else if (xml.is("Folder") || xml.is("Document")) {
                readFolder(xml, new Folder(folder, xml.is("Folder")));
            } else if (xml.is("Placemark")) {
                folder.isLayer = true;
                readPlacemark(xml, folder);
            } else if (xml.is("NetworkLink") && xml.next("href", xml.depth())) {
                linked.add(CellText.clean(xml.text()));
            }
        }
    }

    private FeatureLayer newLayer(String name) {
        FeatureLayer layer = new FeatureLayer(file + ", layer " + Wording.quote(name), name);
        layer.setCrs(Crs.WGS84.name());
        return layer;
    }

    private void readPlacemark(XmlCursor xml, Folder folder) throws XMLStreamException {
        Map<String, Object> attributes = new LinkedHashMap<>();
        List<Geometry> parts = new ArrayList<>();
        String id = xml.attribute("id");
        String name = "";
        String description = "";
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            switch (xml.name()) {
                case "name" -> name = xml.depth() == own + 1 ? CellText.clean(xml.text()) : name;
                case "description" -> description = xml.text();
                case "Data" -> {
                    String key = CellText.clean(xml.attribute("name"));
                    attributes.put(key, xml.next("value", xml.depth()) ? CellText.clean(xml.text()) : "");
                }
                case "SimpleData" -> attributes.put(CellText.clean(xml.attribute("name")), typed(xml.text()));
                case "Point", "LineString" -> parts.add(Geometries.line(vertices(xml)));
                case "LinearRing" -> parts.add(Geometries.ring(vertices(xml)));
                case "Polygon" -> parts.add(polygon(xml));
                default -> {}
            }
        }
        if (attributes.isEmpty()) {
            Pattern form = TABLE_ROW.matcher(description).find() ? TABLE_ROW : LINE;
            for (Matcher row = form.matcher(description); row.find(); ) {
                attributes.put(fromHtml(row.group(1)), fromHtml(row.group(2)));
            }
        }
        if (!name.isEmpty() && attributes.keySet().stream().noneMatch("name"::equalsIgnoreCase)) {
            attributes.put("name", name);
        }
        FeatureShape shape = GeometryShape.of(Geometries.collection(parts));
        boolean takesId =
                TYPED_ID.matcher(id).matches() && attributes.keySet().stream().noneMatch("id"::equalsIgnoreCase);
        if (takesId) {
            attributes.put("id", id);
        }
        placemarks.add(new Placemark(folder, attributes, shape, takesId));
    }

    /** Programs write SimpleData, in XML's own spelling of numbers. People may have typed the rest. */
    private static Object typed(String value) {
        String text = CellText.clean(value);
        return DECIMAL.matcher(text).matches() ? new Numeral(text) : text;
    }

    private static String fromHtml(String text) {
        return CellText.clean(text.replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&quot;", "\"")
                .replace("&apos;", "'")
                .replace("&nbsp;", " ")
                .replace("&amp;", "&"));
    }

    private Geometry polygon(XmlCursor xml) throws XMLStreamException {
        List<LinearRing> rings = new ArrayList<>();
        boolean outer = true;
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            if (xml.is("LinearRing")) {
                rings.add(outer ? 0 : rings.size(), Geometries.ring(vertices(xml)));
            } else if (xml.name().endsWith("BoundaryIs")) {
                outer = xml.is("outerBoundaryIs");
            }
        }
        return Geometries.polygon(rings);
    }

    /** Tuples of longitude, latitude and perhaps height are parted by spaces. Some writers put one after a comma. */
    private List<Coordinate> vertices(XmlCursor xml) throws XMLStreamException {
        List<Coordinate> vertices = new ArrayList<>();
        String text = xml.next("coordinates", xml.depth()) ? xml.text().strip() : "";
        for (String tuple :
                text.isEmpty() ? new String[0] : text.replaceAll(",\\s+", ",").split("\\s+", -1)) {
            String[] axes = tuple.split(",", -1);
            boolean fits = axes.length == 2 || axes.length == 3;
            Coordinate vertex = fits ? new Coordinate(Numeral.valueOf(axes[0]), Numeral.valueOf(axes[1])) : null;
            if (vertex == null || !vertex.isValid()) {
                throw new BadInputException(whole.place(placemarks.size() + 1) + ": " + Wording.quote(tuple)
                        + " is no position. Write longitude,latitude with decimal points.");
            }
            vertices.add(vertex);
        }
        return vertices;
    }
}
