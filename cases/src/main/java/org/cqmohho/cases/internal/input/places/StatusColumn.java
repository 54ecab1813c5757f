package org.cqmohho.cases.internal.input.places;

import java.util.List;
import java.util.Set;
import org.cqmohho.cases.internal.input.columns.Columns;
import org.cqmohho.cases.internal.input.columns.Field;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.cases.internal.table.Table;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cases.internal.text.Wording;
import org.cqmohho.siting.Center;
import org.jspecify.annotations.Nullable;

/**
 * Reads whether centers must or may open: from "status", from the FacilityType of ArcGIS's location-allocation, or from
 * a yes under "existing" or "excluded".
 */
final class StatusColumn {
    /** In the order of ArcGIS's codes. "Chosen" marks the result of an earlier run. */
    private static final List<String> FACILITY_TYPES = List.of("candidate", "required", "competitor", "chosen");

    private static final List<String> ARCGIS_COLUMNS = List.of("CurbApproach", "SourceOID", "DemandCount", "PosAlong");

    private final Table table;
    private final int column;
    private final boolean facilityTypes;
    private final Columns columns;
    private final YesNoColumn existing;
    private final YesNoColumn excluded;
    private int keptOpen;

    StatusColumn(Columns columns) {
        this.columns = columns;
        table = columns.table();
        existing = new YesNoColumn(columns, Field.EXISTING);
        excluded = new YesNoColumn(columns, Field.EXCLUDED);
        List<Integer> found =
                columns.unread(name -> Set.of("facilitytype", "facilityty").contains(CellText.key(name)));
        // ArcGIS has a Status too, which says whether it found the place on its network.
        facilityTypes = found.size() == 1
                && !columns.isChosen(Field.STATUS)
                && !(columns.has(Field.STATUS)
                        && table.holds(columns.of(Field.STATUS), 1, text -> status(text) != null))
                && holdsFacilityTypes(found.get(0));
        if (facilityTypes) {
            columns.assign(Field.STATUS, found.get(0));
        }
        column = columns.of(Field.STATUS);
    }

    /** A status that is written out wins. A center that exists may be excluded, as when it is destroyed. */
    Center.Status read(Row row) {
        boolean exists = existing.saysYes(row);
        Center.Status marked = excluded.saysYes(row)
                ? Center.Status.EXCLUDED
                : exists ? Center.Status.REQUIRED : Center.Status.CANDIDATE;
        if (row.isEmpty(column)) {
            keptOpen += marked == Center.Status.REQUIRED ? 1 : 0;
            return marked;
        }
        Center.Status written = written(row);
        if (marked != Center.Status.CANDIDATE && marked != written) {
            Field overruled = marked == Center.Status.EXCLUDED ? Field.EXCLUDED : Field.EXISTING;
            table.warn(
                    row,
                    column,
                    Wording.quote(row.text(column)) + " is read, whatever " + Wording.quote(columns.header(overruled))
                            + " says.");
        }
        return written;
    }

    /** Says what "existing" has been taken to mean, once all rows are read. */
    void noteExisting() {
        if (keptOpen > 0) {
            table.findings()
                    .note("every plan keeps open the "
                            + (keptOpen == 1 ? "center" : Figures.count(keptOpen) + " centers")
                            + " marked in " + Wording.quote(columns.header(Field.EXISTING))
                            + ", and --open counts those too. To choose freely, say --column centers.existing=");
        }
    }

    private Center.Status written(Row row) {
        String text = row.text(column);
        if (column >= 0 && isFacilityTypeColumn()) {
            int code = facilityType(text);
            if (code >= 0 || CellText.isBlank(text)) {
                return code == 1
                        ? Center.Status.REQUIRED
                        : code == 2 ? Center.Status.EXCLUDED : Center.Status.CANDIDATE;
            }
        }
        Center.Status status = text.isEmpty() ? Center.Status.CANDIDATE : status(text);
        if (status == null) {
            table.error(
                    row,
                    column,
                    Wording.quote(text) + " is no status. Write candidate, required or excluded,"
                            + " or leave the column out with --column centers.status=");
        }
        return status == null ? Center.Status.CANDIDATE : status;
    }

    private boolean isFacilityTypeColumn() {
        return facilityTypes || CellText.key(table.header().get(column)).startsWith("facilityty");
    }

    /** A facility's type is more often "school", or a code of the user's own. */
    private boolean holdsFacilityTypes(int candidate) {
        if (table.holds(candidate, 1, text -> FACILITY_TYPES.contains(CellText.key(text)))) {
            return true;
        }
        if (!table.holds(candidate, Integer.MAX_VALUE, text -> facilityType(text) >= 0)) {
            return false;
        }
        String name = table.header().get(candidate);
        boolean fromArcGis = ARCGIS_COLUMNS.stream().anyMatch(other -> table.column(other) >= 0)
                || (name.startsWith("FacilityTy")
                        && !table.holds(candidate, Integer.MAX_VALUE, text -> facilityType(text) > 0));
        if (!fromArcGis) {
            table.findings()
                    .warn(table.headerPlace() + ": column " + Wording.quote(name) + " is not read. If it holds ArcGIS's"
                            + " codes, where 1 means required, say --column centers.status=" + name + ".");
        }
        return fromArcGis;
    }

    private static int facilityType(String text) {
        return text.matches("[0-3](\\.0+)?") ? text.charAt(0) - '0' : FACILITY_TYPES.indexOf(CellText.key(text));
    }

    private static Center.@Nullable Status status(String text) {
        return switch (CellText.key(text)) {
            case "candidate", "new", "proposed", "potential" -> Center.Status.CANDIDATE;
            case "required", "existing" -> Center.Status.REQUIRED;
            case "excluded" -> Center.Status.EXCLUDED;
            default -> null;
        };
    }
}
