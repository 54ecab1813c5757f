package org.cqmohho.cases.internal.table;

import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.text.Figures;

/** The most that is read, set well above real use. docs/file-formats.md states them. */
public final class Limits {
    public static final long FILE_BYTES = 4L << 30;
    /** Of a workbook or another zip file, and of a GIS file that is held in memory. */
    public static final long UNPACKED_BYTES = 1L << 30;

    public static final int SETTINGS_BYTES = 1 << 20;
    public static final int SETTINGS_ROWS = 1000;
    public static final int ROWS = 100_000_000;
    public static final int COLUMNS = 1_000_100;
    /** Of any table but a matrix: as many as Excel has. */
    public static final int NAMED_COLUMNS = 16_384;

    public static final int CELL_CHARS = 100_000;
    /** Of a cell that spells a geometry. */
    public static final int GEOMETRY_CHARS = 16_000_000;
    /** Of centers, and of sites. */
    public static final int PLACES = 1_000_000;

    public static final int SCENARIOS = 1_000_000;

    public static final int LINKS = 100_000_000;

    private Limits() {}

    /** Returns the refusal of something that holds more than {@code limit} of {@code unit}. */
    public static BadInputException exceeded(String place, long limit, String unit, String mend) {
        return new BadInputException(
                place + ": more than the limit of " + Figures.count(limit) + " " + unit + ". " + mend);
    }
}
