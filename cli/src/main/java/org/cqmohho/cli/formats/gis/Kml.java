package org.cqmohho.cli.formats.gis;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.cqmohho.cli.error.BadInputException;
import org.cqmohho.cli.error.Wording;
import org.cqmohho.cli.table.Book;
import org.cqmohho.cli.table.CellText;
import org.cqmohho.cli.table.Grid;
import org.cqmohho.cli.table.Numeral;
import org.cqmohho.cli.table.XmlCursor;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;

/** The placemarks of a KML file, or of the documents in a KMZ. Each folder is a layer. Links to other documents are never followed. */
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
    private final Map<String, FeatureLayer> layers = new LinkedHashMap<>();

    private Kml(Path file) {
        this.file = file;
        whole = new FeatureLayer(file.toString(), "");
        whole.setCrs(Crs.WGS84.name());
    }

    public static Kml read(Path file, List<Part> documents) {
        Kml kml = new Kml(file);
        documents.forEach(kml::readDocument);
        if (kml.layers.isEmpty()) {
            throw new BadInputException(
                    file + ": holds no placemark, and links to other files are not followed. Export it with its data.");
        }
        return kml;
    }

    private void readDocument(Part document) {
        try {
            readFolder(
                    new XmlCursor(new ByteArrayInputStream(document.bytes(HEAP_BYTES_PER_FILE_BYTE))), document.stem());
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
        return List.copyOf(layers.keySet());
    }

    @Override
    public Grid open(String name) {
        return layers.size() == 1 ? whole : Objects.requireNonNull(layers.get(name));
    }

    @Override
    public Grid whole() {
        return whole;
    }

    private void readFolder(XmlCursor xml, String outerName) throws XMLStreamException {
        String name = outerName;
        int own = xml.depth();
        if (own > MOST_NESTING) {
            throw new XMLStreamException("too deep");
        }
        while (xml.nextWithin(own)) {
            if (xml.is("name") && xml.depth() == own + 1) {
                name = CellText.clean(xml.text());
            } else if (xml.is("Folder") || xml.is("Document")) {
                readFolder(xml, name);
            } else if (xml.is("Placemark")) {
                readPlacemark(xml, layers.computeIfAbsent(name, this::newLayer));
            }
        }
    }

    private FeatureLayer newLayer(String name) {
        FeatureLayer layer = new FeatureLayer(file + ", layer " + Wording.quote(name), name);
        layer.setCrs(Crs.WGS84.name());
        return layer;
    }

    private void readPlacemark(XmlCursor xml, FeatureLayer layer) throws XMLStreamException {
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
        for (FeatureLayer holder : List.of(layer, whole)) {
            holder.add(attributes, shape);
            if (takesId) {
                holder.setKeyColumn("id");
            }
        }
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
                throw new BadInputException(whole.nextPlace() + ": " + Wording.quote(tuple)
                        + " is no position. Write longitude,latitude with decimal points.");
            }
            vertices.add(vertex);
        }
        return vertices;
    }
}
