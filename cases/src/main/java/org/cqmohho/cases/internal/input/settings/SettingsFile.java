package org.cqmohho.cases.internal.input.settings;

import static org.cqmohho.cases.internal.text.Wording.quote;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cqmohho.cases.internal.input.settings.SettingUnits.Measured;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.Findings;
import org.cqmohho.cases.internal.table.Grid;
import org.cqmohho.cases.internal.table.InputFile;
import org.cqmohho.cases.internal.table.Limits;
import org.cqmohho.cases.internal.table.Reading;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.cases.internal.table.TextFile;
import org.jspecify.annotations.Nullable;

/** Reads settings from lines of {@code key = value}, or from a sheet with a key and a value in each row. */
public final class SettingsFile {
    private static final Set<String> HEADERS =
            Set.of("key", "setting", "settings", "name", "parameter", "option", "property");

    private final Settings settings;
    private final Findings findings;
    private final Map<Setting, String> given = new EnumMap<>(Setting.class);

    public SettingsFile(Settings settings, Findings findings) {
        this.settings = settings;
        this.findings = findings;
    }

    /** Returns whether a cell names a setting. */
    public static boolean isKey(String text) {
        return Setting.named(text) != null;
    }

    /** Says which settings were read, and which of them flags replace. */
    public String describe(Set<Setting> replaced) {
        List<String> pairs = new ArrayList<>();
        given.forEach((setting, value) ->
                pairs.add(setting.key() + (replaced.contains(setting) ? " (replaced by its flag)" : " = " + value)));
        return pairs.isEmpty() ? "none" : String.join(", ", pairs);
    }

    /** {@link java.util.Properties} knows no line numbers, and lets the last of two values win unseen. */
    public void readLines(Path file) {
        if (InputFile.size(file) > Limits.SETTINGS_BYTES) {
            throw Limits.exceeded(
                    file.toString(), Limits.SETTINGS_BYTES, "bytes", "Keep only its lines of key = value.");
        }
        List<String> lines = text(file).lines().toList();
        int next = 0;
        while (next < lines.size()) {
            String place = file + ", line " + (next + 1);
            String line = withoutComment(lines.get(next++));
            while (line.endsWith("\\") && next < lines.size()) {
                line = line.substring(0, line.length() - 1) + withoutComment(lines.get(next++));
            }
            if (!line.isEmpty() && !(line.startsWith("[") && line.endsWith("]"))) {
                String last = lines.get(next - 1);
                putLine(line, last.contains("#") ? List.of(last.substring(last.indexOf('#') + 1)) : List.of(), place);
            }
        }
    }

    /**
     * The code page of the comments does not matter, and ISO 8859-1 takes any byte. Where it has control characters,
     * every Windows code page has the dashes and quotes that a word processor puts in a value.
     */
    private String text(Path file) {
        Reading anyPage = new Reading(StandardCharsets.ISO_8859_1, null, findings);
        char[] text = TextFile.open(file, anyPage).head(Limits.SETTINGS_BYTES).toCharArray();
        for (int at = 0; at < text.length; at++) {
            if (text[at] >= 0x80 && text[at] <= 0x9f) {
                text[at] = new String(new byte[] {(byte) text[at]}, Charset.forName("windows-1252")).charAt(0);
            }
        }
        return new String(text);
    }

    /** Keys stand down the first column, or along a row with their values below. */
    public void readSheet(Grid grid) {
        List<Row> rows = grid.top(Limits.SETTINGS_ROWS + 1);
        if (rows.size() > Limits.SETTINGS_ROWS) {
            throw Limits.exceeded(grid.name(), Limits.SETTINGS_ROWS, "rows", "Keep a row for each setting.");
        }
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            if (i + 2 == rows.size()
                    && row.filled().stream().filter(SettingsFile::isKey).count() > 1) {
                putAcross(row, rows.get(i + 1), grid);
                return;
            }
            putRow(row, grid.place(row.number()));
        }
    }

    private void putAcross(Row keys, Row values, Grid grid) {
        for (int column = 0; column < keys.size(); column++) {
            if (!keys.isEmpty(column)) {
                put(keys.text(column), values.text(column), List.of(), grid.place(values.number()));
            }
        }
    }

    private void putRow(Row row, String place) {
        List<String> cells = row.filled();
        String key = cells.get(0);
        if (key.startsWith("#") || isHeader(cells)) {
            return;
        }
        if (cells.size() == 1) {
            if (key.indexOf('=') > 0) {
                putLine(key, List.of(), place);
            }
            return;
        }
        // A speed, goals and limits may fill several cells. Words after a value are remarks.
        int end = 2;
        while (end < cells.size() && continuesValue(Setting.named(key), cells.get(end))) {
            end++;
        }
        int keyColumn = 0;
        while (row.isEmpty(keyColumn)) {
            keyColumn++;
        }
        boolean onlyRemark = row.isEmpty(keyColumn + 1)
                && Character.isLetter(cells.get(1).charAt(0))
                && cells.get(1).contains(" ")
                && !cells.get(1).contains("=")
                && !cells.get(1).matches("\\S+(, \\S+)+");
        // A sheet stores the cell that it shows as 40% as 0.4.
        String shown = row.label(keyColumn + 1);
        String value = end == 2 && shown.endsWith("%") && takesPercent(Setting.named(key))
                ? shown
                : String.join("; ", cells.subList(1, end));
        put(key, onlyRemark ? "" : value, cells.subList(end, cells.size()), place);
    }

    /** "Item" heads the keys in some sheets, and is one in others. */
    private static boolean isHeader(List<String> cells) {
        String key = CellText.key(cells.get(0));
        return HEADERS.contains(key)
                || (key.equals("item")
                        && cells.size() > 1
                        && CellText.key(cells.get(1)).matches("values?|settings?"));
    }

    private static boolean continuesValue(@Nullable Setting setting, String cell) {
        if (setting != null && (setting.isText() || DemandShare.isSign(cell))) {
            return false;
        }
        if (setting == Setting.GOALS || setting == Setting.LIMIT) {
            return setting == Setting.GOALS ? !cell.contains(" ") : cell.contains("=");
        }
        // A unit may share the cell of the last of three speeds.
        return cell.chars().noneMatch(Character::isLetter)
                || (setting == Setting.SPEED
                        && cell.matches("[\\d.,]+ ?\\S+")
                        && SettingUnits.suits(setting, Measured.of(cell).unit()));
    }

    private void putLine(String line, List<String> remarks, String place) {
        int split = indexOfAny(line, "=:");
        split = split < 0 ? indexOfAny(line, " \t") : split;
        if (split < 0) {
            findings.error(place + ": " + quote(line) + " has no value. Write key = value, or start the line with #.");
        } else {
            put(
                    line.substring(0, split).strip(),
                    unquoted(line.substring(split + 1).strip()),
                    remarks,
                    place);
        }
    }

    private void put(String key, String written, List<String> remarks, String place) {
        Setting setting = Setting.named(key);
        if (setting == null) {
            Setting near = Setting.nearly(key);
            findings.error(place + ": " + quote(key) + " is no setting. "
                    + (near == null
                            ? "Use " + Setting.keys() + ", or start the line with #."
                            : "Write " + quote(near.key()) + "."));
        } else if (!written.isEmpty()) {
            String where = place + ", " + setting.key();
            String value = withUnit(setting, written, setting.unitIn(key), where);
            if (takesPercent(setting) && key.contains("%")) {
                value = inPercent(value);
            }
            for (String remark : remarks) {
                value = heeding(setting, value, remark.strip(), where);
            }
            String earlier = given.put(setting, value);
            if (earlier != null && setting == Setting.LIMIT) {
                given.put(setting, earlier + "; " + value);
            } else if (earlier != null && !earlier.equals(value)) {
                findings.error(place + ": " + setting.key() + " is set twice, to " + quote(earlier) + " and "
                        + quote(value) + ". Keep one.");
            }
            settings.add(setting, value, where);
        }
    }

    /** Returns the value with the unit that a remark gives it. A remark that merely mentions one gets a warning. */
    private String heeding(Setting setting, String value, String remark, String where) {
        String bare = remark.replaceAll("^[(\\[]|[)\\].]$", "").replaceFirst("(?i)^(in|units?:?) ", "");
        if (takesPercent(setting) && DemandShare.isSign(bare)) {
            return inPercent(value);
        }
        if (SettingUnits.suits(setting, bare)) {
            return withUnit(setting, value, bare, where);
        }
        String foreign = SettingUnits.foreignUnitIn(setting, remark);
        if (foreign != null && Measured.of(value).unit().isEmpty()) {
            String doubt = where + ": " + quote(value) + " would be read in km and hours, but " + quote(foreign)
                    + " stands beside it. Write the unit in the value, or convert it.";
            if (remark.matches("[^\\d\\s]+(\\s+[^\\d\\s]+){0,2}")) {
                findings.error(doubt);
            } else {
                findings.warn(doubt.replace("would be", "is"));
            }
        }
        return value;
    }

    private static boolean takesPercent(@Nullable Setting setting) {
        return setting == Setting.LIMIT || setting == Setting.MIN_SHARE || setting == Setting.BUSY;
    }

    private static String inPercent(String value) {
        return Character.isDigit(value.charAt(value.length() - 1)) ? value + "%" : value;
    }

    private String withUnit(Setting setting, String value, String unit, String where) {
        String own = Measured.of(value).unit();
        if (!unit.isEmpty() && !own.isEmpty() && !SettingUnits.agree(setting, own, unit)) {
            findings.error(where + ": the units " + quote(own) + " and " + quote(unit) + " disagree. Keep one.");
        }
        boolean endsInNumber = !Character.isLetter(value.charAt(value.length() - 1));
        return own.isEmpty() && !unit.isEmpty() && endsInNumber ? value + " " + unit : value;
    }

    private static String withoutComment(String raw) {
        String line = CellText.clean(raw);
        if (line.startsWith("!") || line.startsWith(";") || line.startsWith("//") || line.startsWith("```")) {
            return "";
        }
        int comment = line.indexOf('#');
        if (comment > 0 && hasText(line)) {
            // A title may well be "Plan #3".
            comment = (line + " ").indexOf(" # ");
        }
        return comment < 0 ? line : line.substring(0, comment).strip();
    }

    private static boolean hasText(String line) {
        Setting setting = Setting.named(line.substring(0, Math.max(0, indexOfAny(line, "=:"))));
        return setting != null && setting.isText();
    }

    private static String unquoted(String value) {
        boolean quoted = value.length() > 1
                && "\"'“‘".indexOf(value.charAt(0)) >= 0
                && "\"'”’".indexOf(value.charAt(value.length() - 1)) >= 0;
        return quoted ? value.substring(1, value.length() - 1).strip() : value;
    }

    private static int indexOfAny(String text, String marks) {
        for (int i = 0; i < text.length(); i++) {
            if (marks.indexOf(text.charAt(i)) >= 0) {
                return i;
            }
        }
        return -1;
    }
}
