package org.cqmohho.cases.internal.formats.gis;

import com.linuxense.javadbf.DBFCharsetHelper;
import com.linuxense.javadbf.DBFReader;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.CodePages;
import org.cqmohho.cases.internal.table.Numeral;
import org.cqmohho.cases.internal.table.Reading;
import org.jspecify.annotations.Nullable;

/** The attributes of a shapefile, in the code page that its .cpg, its own text or its header shows. */
final class DbfTable {
    private static final int HEAP_BYTES_PER_FILE_BYTE = 8;
    private static final int LANGUAGE_DRIVER_AT = 29;
    /** What GDAL and ArcGIS write for whichever code page the machine had. */
    private static final int ANSI_DRIVER = 0x57;

    private static final int SAMPLE_CHARS = 1 << 16;

    private DbfTable() {}

    /** Returns each record's attributes, or null for one that is deleted. */
    static List<@Nullable Map<String, Object>> read(Part file, Reading reading) {
        byte[] bytes = file.bytes(HEAP_BYTES_PER_FILE_BYTE);
        List<@Nullable Object[]> rows = rows(file, bytes);
        Charset charset = charset(file, bytes[LANGUAGE_DRIVER_AT] & 0xFF, textBeyondAscii(rows), reading);
        List<String> names = new ArrayList<>();
        for (Object name : rows.get(0)) {
            names.add(decoded(String.valueOf(name), charset));
        }
        List<@Nullable Map<String, Object>> records = new ArrayList<>();
        for (@Nullable Object[] row : rows.subList(1, rows.size())) {
            Map<String, Object> attributes = new LinkedHashMap<>();
            // The library puts the mark of deletion before the fields.
            for (int field = 1; field < row.length; field++) {
                attributes.put(names.get(field), value(row[field], charset));
            }
            records.add(Boolean.TRUE.equals(row[0]) ? null : attributes);
        }
        return records;
    }

    /** Returns the fields' names and then the records, with a char for each byte of text. */
    private static List<@Nullable Object[]> rows(Part file, byte[] bytes) {
        List<@Nullable Object[]> rows = new ArrayList<>();
        try (DBFReader reader = new DBFReader(new ByteArrayInputStream(bytes), StandardCharsets.ISO_8859_1, true)) {
            rows.add(IntStream.range(0, reader.getFieldCount())
                    .mapToObj(field -> reader.getField(field).getName())
                    .toArray());
            for (int record = 0; record < reader.getRecordCount(); record++) {
                rows.add(Objects.requireNonNull(reader.nextRecord(), "cut short"));
            }
            return rows;
        } catch (RuntimeException failure) {
            throw new BadInputException(file + ": cut short, damaged, or not a dBASE table. Export it again.", failure);
        }
    }

    private static Object value(@Nullable Object value, Charset charset) {
        if (value instanceof BigDecimal exact && exact.scale() == 0) {
            // A long id has more digits than a double.
            return new Numeral(exact.toString());
        }
        if (value instanceof Number number) {
            return Numeral.of(number.doubleValue());
        }
        if (value instanceof Date date) {
            return "date " + LocalDate.ofInstant(date.toInstant(), ZoneId.systemDefault());
        }
        return value == null ? "" : decoded(value.toString(), charset);
    }

    /** A field's width may cut its last letter in two. */
    private static String decoded(String raw, Charset charset) {
        String text = new String(raw.getBytes(StandardCharsets.ISO_8859_1), charset);
        return CellText.clean(text.endsWith("\ufffd") ? text.substring(0, text.length() - 1) : text);
    }

    private static String textBeyondAscii(List<@Nullable Object[]> rows) {
        StringBuilder sample = new StringBuilder();
        for (int row = 0; row < rows.size() && sample.length() < SAMPLE_CHARS; row++) {
            for (Object cell : rows.get(row)) {
                if (cell instanceof String text && text.chars().anyMatch(c -> c > 127)) {
                    sample.append(text).append('\n');
                }
            }
        }
        return sample.toString();
    }

    private static Charset charset(Part file, int driver, String sample, Reading reading) {
        String asUtf8 = sample.lines()
                .map(cell -> decoded(cell, StandardCharsets.UTF_8))
                .collect(Collectors.joining());
        if (sample.isEmpty() || (asUtf8.indexOf('\ufffd') < 0 && asUtf8.chars().anyMatch(c -> c > 127))) {
            Charset declared = declared(file);
            // A few letters of a two-byte code page can pass for UTF-8.
            return declared != null && declared.newEncoder().maxBytesPerChar() > 1 ? declared : StandardCharsets.UTF_8;
        }
        reading.findings().use("--encoding");
        Charset known = reading.encoding() != null ? reading.encoding() : declared(file);
        if (known == null && driver != 0 && driver != ANSI_DRIVER) {
            known = DBFCharsetHelper.getCharsetByByte(driver);
        }
        return known != null && !known.equals(StandardCharsets.UTF_8)
                ? known
                : CodePages.guess(file.toString(), sample, reading.findings());
    }

    /** A .cpg holds a name, or a number as ArcGIS writes it: 1252, ANSI 1251, OEM 866, 88599 or 65001. */
    private static @Nullable Charset declared(Part file) {
        Part page = file.sibling(".cpg");
        if (page == null) {
            return null;
        }
        String name = page.text()
                .replaceFirst("(?i)^(ANSI|OEM) *", "")
                .replaceFirst("(?i)^(ISO)?[ _-]?8859[_-]?", "ISO-8859-")
                .replace("65001", "UTF-8");
        Charset charset = CodePages.named(name);
        return charset != null && charset.canEncode() && !charset.name().matches("UTF-(16|32).*") ? charset : null;
    }
}
