package org.cqmohho.cases.internal.input.places;

import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.formats.gis.Crs;
import org.cqmohho.cases.internal.formats.gis.Part;
import org.cqmohho.cases.internal.formats.gis.UnknownCrsException;
import org.cqmohho.cases.internal.table.CsvGrid;
import org.cqmohho.cases.internal.table.Table;
import org.jspecify.annotations.Nullable;

/** Settles a table's coordinate system: its file's own, or else that of {@code --crs}, or else degrees. */
final class CrsChoice {
    static final String MEND = "Name its coordinate system with --crs, as in --crs EPSG:32637";

    private CrsChoice() {}

    /**
     * Returns the system, or null if the coordinates are projected and nothing says how.
     *
     * @param declared the file's own definition, or empty
     * @param degrees whether the coordinates lie in the range of degrees
     */
    static @Nullable Crs settle(Table table, String declared, boolean degrees) {
        Crs given = given(table);
        Crs system = choose(table, declared, degrees, given);
        if (system != null && given != null && system.name().equals(given.name())) {
            table.findings().use("--crs");
        }
        if (system != null && system.isApproximate()) {
            table.findings()
                    .warn(table.name() + ": the datum of " + system.name()
                            + " is unknown or only loosely tied to WGS 84, so its places may be off by hundreds of"
                            + " metres. Export it as WGS 84, or give --crs a PROJ string with +towgs84.");
        }
        return system;
    }

    private static @Nullable Crs choose(Table table, String declared, boolean degrees, @Nullable Crs given) {
        Crs own = declared.isEmpty() ? null : own(table, declared, given);
        if (own == null) {
            return given != null && given.isGeographic() == degrees ? given : degrees ? Crs.WGS84 : null;
        }
        if (degrees && !own.isGeographic()) {
            table.findings()
                    .warn(table.name() + ": its coordinate system is said to be " + own.name()
                            + ", but its coordinates look like degrees, and are read as such.");
            return Crs.WGS84;
        }
        boolean doubtful = own.isApproximate() || own.isGeographic() != degrees;
        return doubtful && given != null && given.isGeographic() == degrees ? given : own;
    }

    /** Returns the .prj that stands beside a text file, as GDAL writes one, or empty. */
    static String beside(Table table) {
        Part projection =
                table.grid() instanceof CsvGrid text ? Part.of(text.path()).sibling(".prj") : null;
        return projection == null ? "" : projection.text();
    }

    private static @Nullable Crs given(Table table) {
        String definition = table.reading().crs();
        try {
            return definition == null ? null : Crs.of(definition);
        } catch (UnknownCrsException unknown) {
            throw new BadInputException("--crs: " + unknown.getMessage() + ".", unknown);
        }
    }

    private static Crs own(Table table, String declared, @Nullable Crs given) {
        try {
            return Crs.of(declared);
        } catch (UnknownCrsException unknown) {
            if (given == null) {
                throw new BadInputException(
                        table.name() + ": " + unknown.getMessage() + ". " + MEND + ", or export it as WGS 84.",
                        unknown);
            }
            table.findings().warn(table.name() + ": " + unknown.getMessage() + ", so " + given.name() + " is used.");
            return given;
        }
    }
}
