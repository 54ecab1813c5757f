package org.cqmohho.cases.internal.formats.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.DecimalMark;
import org.cqmohho.cases.internal.table.Grid;
import org.cqmohho.cases.internal.table.Limits;
import org.cqmohho.cases.internal.table.NumberText;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.cases.internal.table.XmlCursor;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cases.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/** One sheet of a workbook. A formula gives the value that was saved with it. */
final class SheetGrid implements Grid {
    private final Workbook workbook;
    private final String sheet;
    private final String part;
    private final List<MergedCells.Range> merges = new ArrayList<>();
    private boolean surveyed;
    private boolean hasCalculatedValue;
    private boolean sharedNumberReported;
    private boolean zeroReported;

    SheetGrid(Workbook workbook, String sheet, String part) {
        this.workbook = workbook;
        this.sheet = sheet;
        this.part = part;
    }

    @Override
    public String name() {
        return workbook.zip().path() + ", sheet " + Wording.quote(sheet);
    }

    @Override
    public String caption() {
        return workbook.names().size() > 1
                ? sheet
                : sheet + ", " + workbook.zip().path().getFileName();
    }

    @Override
    public void scan(Predicate<Row> visitor) {
        try {
            if (!surveyed) {
                surveyed = workbook.zip().read(part, stream -> survey(new XmlCursor(stream)));
            }
            workbook.zip().read(part, stream -> scan(new XmlCursor(stream), visitor));
        } catch (IOException | XMLStreamException | RuntimeException failure) {
            throw Workbook.damaged(name(), failure);
        }
    }

    /** Merges are listed after the cells, and only all formulas together show whether any was calculated. */
    private boolean survey(XmlCursor xml) throws XMLStreamException {
        boolean inFormula = false;
        while (xml.nextWithin(1)) {
            if (xml.is("mergeCell")) {
                merges.add(MergedCells.Range.parse(xml.attribute("ref")));
            } else if (inFormula && xml.is("v")) {
                hasCalculatedValue |= !Set.of("", "0").contains(xml.text());
                inFormula = false;
            } else {
                inFormula = xml.is("f");
            }
        }
        merges.sort(Comparator.comparingInt(MergedCells.Range::top));
        return true;
    }

    private boolean scan(XmlCursor xml, Predicate<Row> visitor) throws XMLStreamException {
        MergedCells merged = new MergedCells(merges, this::warnOfSharedNumber);
        int number = 0;
        while (xml.next("row", 1)) {
            number = xml.attribute("r").isEmpty() ? number + 1 : Integer.parseInt(xml.attribute("r"));
            List<SheetCell> cells = new ArrayList<>();
            for (int own = xml.depth(); xml.next("c", own); ) {
                int column = xml.attribute("r").isEmpty() ? cells.size() : SheetCell.columnOf(xml.attribute("r"));
                while (cells.size() <= column) {
                    cells.add(SheetCell.EMPTY);
                }
                cells.set(column, cell(xml));
            }
            merged.fill(number, cells);
            Row row = row(number, cells);
            if (row.usedWidth() > 0 && !visitor.test(row)) {
                return false;
            }
        }
        return true;
    }

    private SheetCell cell(XmlCursor xml) throws XMLStreamException {
        String type = xml.attribute("t");
        String style = xml.attribute("s");
        String formula = null;
        String value = null;
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            switch (xml.name()) {
                case "f" -> formula = xml.text();
                case "v" -> value = Workbook.unescaped(xml.text());
                case "is" -> value = Workbook.richText(xml);
                default -> {}
            }
        }
        if (formula != null && isPlaceholder(type, value)) {
            // As an empty cell or a zero, it would lift a limit or drop a demand unseen.
            return new SheetCell("=" + formula, Row.UNCALCULATED, false);
        }
        if (formula != null && "0".equals(value)) {
            warnIfUncalculated(formula);
        }
        if (value == null || value.isBlank()) {
            return type.equals("e") ? SheetCell.ofText("#ERROR!") : SheetCell.EMPTY;
        }
        return switch (type) {
            case "s" -> SheetCell.ofText(workbook.sharedString(Integer.parseInt(value.strip())));
            case "b" -> SheetCell.ofText(Boolean.toString(value.equals("1")));
            case "d" -> SheetCell.ofText(isoDateOrTime(value));
            case "", "n" -> number(value, workbook.format(style.isEmpty() ? 0 : Integer.parseInt(style)));
            default -> SheetCell.ofText(CellText.clean(value));
        };
    }

    /** Programs that do not calculate save no value, or else 0 for every formula. A text formula may give "". */
    private boolean isPlaceholder(String type, @Nullable String value) {
        if (value == null || value.isEmpty()) {
            return !type.equals("e") && (value == null || !type.endsWith("tr"));
        }
        return workbook.awaitsCalculation() && !hasCalculatedValue;
    }

    /** Excel saves the order of its calculations. Without that, nothing but zeros is a sign that none took place. */
    private void warnIfUncalculated(String formula) {
        if (!zeroReported
                && (workbook.awaitsCalculation()
                        || (!hasCalculatedValue
                                && workbook.zip().endingIn("calcChain.xml").isEmpty()))) {
            zeroReported = true;
            workbook.findings()
                    .warn(name() + ": the formula " + Wording.quote("=" + formula) + " is read as 0, but may never"
                            + " have been calculated. To be sure, open the file in a spreadsheet and save it.");
        }
    }

    private static SheetCell number(String value, CellFormat format) {
        double number = NumberText.parse(value.strip(), DecimalMark.POINT);
        if (!Double.isFinite(number)) {
            return SheetCell.ofText(CellText.clean(value));
        }
        if (format.isDateOrTime()) {
            return SheetCell.ofText(format.dateOrTime(number));
        }
        String text = Figures.plain(number);
        return new SheetCell(text, format.label(text), true);
    }

    /** Strict files spell dates and times in ISO 8601. A time alone may stand on the day before the calendar's first. */
    private static String isoDateOrTime(String value) {
        String time = value.replaceFirst("^(1899-12-3[01])?T", "").replaceFirst("\\.0*Z?$|Z$", "");
        return time.matches("\\d\\d:\\d\\d:\\d\\d(\\.\\d+)?") ? time : "date " + value;
    }

    private Row row(int number, List<SheetCell> cells) {
        List<String> texts = new ArrayList<>(cells.size());
        BitSet numbers = new BitSet();
        Map<Integer, String> labels = new HashMap<>();
        for (SheetCell cell : cells) {
            if (cell.text().length() > Limits.CELL_CHARS && !CellText.isGeometry(cell.text())) {
                throw Limits.exceeded(place(number), Limits.CELL_CHARS, "characters in a cell", "Delete that column.");
            }
            numbers.set(texts.size(), cell.isNumber());
            if (!cell.label().equals(cell.text())) {
                labels.put(texts.size(), cell.label());
            }
            texts.add(cell.text());
        }
        return new Row(number, texts, numbers, labels);
    }

    private void warnOfSharedNumber(MergedCells.Range range) {
        if (!sharedNumberReported) {
            sharedNumberReported = true;
            workbook.findings()
                    .warn(name() + ": the number in the merged cells " + range.reference()
                            + " counts in full in each of their rows, as do others like it."
                            + " If the rows share it, give each its part.");
        }
    }
}
