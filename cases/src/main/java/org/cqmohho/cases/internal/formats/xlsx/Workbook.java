package org.cqmohho.cases.internal.formats.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.system.Heap;
import org.cqmohho.cases.internal.table.Book;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.Findings;
import org.cqmohho.cases.internal.table.Grid;
import org.cqmohho.cases.internal.table.XmlCursor;
import org.cqmohho.cases.internal.table.ZippedFile;

/** The sheets of an .xlsx file, and what they share. Elements are known by their local names, so Strict reads too. */
public final class Workbook implements Book {
    private static final int HEAP_BYTES_PER_TEXT_BYTE = 3;

    private final ZippedFile zip;
    private final Findings findings;
    private final Map<String, SheetGrid> sheets = new LinkedHashMap<>();
    private final List<String> sharedStrings = new ArrayList<>();
    private final List<CellFormat> formats = new ArrayList<>();
    private boolean awaitsCalculation;

    private Workbook(ZippedFile zip, Findings findings) {
        this.zip = zip;
        this.findings = findings;
    }

    public static Workbook open(ZippedFile zip, Findings findings) {
        Workbook workbook = new Workbook(zip, findings);
        try {
            workbook.readParts();
        } catch (IOException | XMLStreamException | RuntimeException failure) {
            throw damaged(zip.path().toString(), failure);
        }
        return workbook;
    }

    @Override
    public String noun() {
        return "sheet";
    }

    @Override
    public List<String> names() {
        return List.copyOf(sheets.keySet());
    }

    @Override
    public Grid open(String name) {
        return Objects.requireNonNull(sheets.get(name));
    }

    ZippedFile zip() {
        return zip;
    }

    Findings findings() {
        return findings;
    }

    String sharedString(int index) {
        return sharedStrings.get(index);
    }

    CellFormat format(int style) {
        return style < formats.size() ? formats.get(style) : CellFormat.GENERAL;
    }

    /** Returns whether its writer asks for every formula to be calculated on opening. */
    boolean awaitsCalculation() {
        return awaitsCalculation;
    }

    /** A damaged file shows as an index or a number that is none, and as unchecked exceptions of the XML parser. */
    static BadInputException damaged(String place, Exception failure) {
        return failure instanceof BadInputException refusal
                ? refusal
                : new BadInputException(
                        place + ": damaged, or not an .xlsx workbook. Save it again as .xlsx or CSV.", failure);
    }

    /** Returns the runs of the string that has just started, without the reading aids of Japanese text. */
    static String richText(XmlCursor xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            if (xml.is("t")) {
                text.append(xml.text());
            } else if (xml.is("rPh")) {
                xml.text();
            }
        }
        return unescaped(text.toString());
    }

    /** ST_Xstring writes a character that XML lacks as _xHHHH_, and the underscore of such a text as _x005F_. */
    static String unescaped(String text) {
        return text.contains("_x")
                ? Escape.PATTERN
                        .matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }

    private void readParts() throws IOException, XMLStreamException {
        String main = "xl/workbook.xml";
        for (Relationship relationship :
                zip.find("_rels/.rels") == null ? List.<Relationship>of() : relationships("")) {
            main = relationship.type().equals("officeDocument") ? relationship.part() : main;
        }
        Map<String, String> sheetParts = new HashMap<>();
        for (Relationship relationship : relationships(main)) {
            String part = zip.find(relationship.part());
            if (relationship.type().equals("worksheet")) {
                sheetParts.put(relationship.id(), relationship.part());
            } else if (part != null && relationship.type().equals("styles")) {
                formats.addAll(zip.read(part, stream -> CellFormat.readAll(new XmlCursor(stream))));
            } else if (part != null && relationship.type().equals("sharedStrings")) {
                Heap.require(
                        HEAP_BYTES_PER_TEXT_BYTE * zip.size(part),
                        "the text in " + zip.path(),
                        "save its tables as CSV");
                zip.read(part, this::readSharedStrings);
            }
        }
        zip.read(main, stream -> readSheetNames(new XmlCursor(stream), sheetParts));
    }

    private Workbook readSharedStrings(InputStream stream) throws XMLStreamException {
        for (XmlCursor xml = new XmlCursor(stream); xml.next("si", 1); ) {
            sharedStrings.add(CellText.clean(richText(xml)));
        }
        return this;
    }

    private Workbook readSheetNames(XmlCursor xml, Map<String, String> sheetParts) throws XMLStreamException {
        while (xml.nextWithin(1)) {
            String part = xml.is("sheet") ? sheetParts.get(xml.attribute("id")) : null;
            if (part != null) {
                String name = unescaped(xml.attribute("name"));
                sheets.put(name, new SheetGrid(this, name, part));
            } else if (xml.is("calcPr")) {
                awaitsCalculation = Set.of("1", "true").contains(xml.attribute("fullCalcOnLoad"));
            }
        }
        if (sheets.isEmpty()) {
            throw new XMLStreamException("no sheet");
        }
        return this;
    }

    private List<Relationship> relationships(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        return zip.read(folder + "_rels/" + part.substring(folder.length()) + ".rels", stream -> {
            List<Relationship> found = new ArrayList<>();
            for (XmlCursor xml = new XmlCursor(stream); xml.next("Relationship", 1); ) {
                String type = xml.attribute("Type");
                String target = xml.attribute("Target");
                String path = target.startsWith("/") ? target.substring(1) : folder + target;
                found.add(new Relationship(
                        xml.attribute("Id"),
                        type.substring(type.lastIndexOf('/') + 1),
                        path.replaceAll("[^/]+/\\.\\./", "").replace("./", "")));
            }
            return found;
        });
    }

    private record Relationship(String id, String type, String part) {}

    /** Compiled only once a file needs it. */
    private static final class Escape {
        static final Pattern PATTERN = Pattern.compile("_x(\\p{XDigit}{4})_");
    }
}
