package org.cqmohho.cases.internal.formats.gis;

import java.util.Set;
import java.util.stream.IntStream;

/** Where the definitions that come with Proj4J disagree with GDAL's, as {@code .ci/check-coordinates} finds. */
final class KnownFaults {
    /** Their definitions have a wrong unit, origin or meridian. ESRI's table copies many of EPSG's. */
    private static final Set<Integer> MISDEFINED =
            Set.of(2155, 2194, 3167, 3752, 4055, 4901, 6871, 6996, 6997, 22700, 26591, 26592);

    private static final Set<Integer> MISDEFINED_FOR_ESRI = Set.of(4305, 4812, 102_066, 103_300);

    /** Geographic systems whose one shift leaves some of their area over 250 m from GDAL's places. */
    private static final int[] LOOSELY_TIED = {
        4131, 4142, 4144, 4161, 4169, 4208, 4220, 4239, 4248, 4261, 4287, 4292, 4663, 4675, 4680, 4718, 4731, 4805
    };

    /** Its shift is kilometres off. */
    private static final int FATU_IVA = 4688;

    private KnownFaults() {}

    static boolean isMisdefined(String authority, int code) {
        return MISDEFINED.contains(code) || (authority.equals("ESRI") && MISDEFINED_FOR_ESRI.contains(code));
    }

    /** Takes the value of the term towgs84. */
    static boolean isLoose(String shift) {
        return shifts(shift) && IntStream.of(LOOSELY_TIED).anyMatch(code -> isShiftOf(code, shift));
    }

    static boolean isWrong(String shift) {
        return shifts(shift) && isShiftOf(FATU_IVA, shift);
    }

    /** Spares the modern datums a look at the table. */
    private static boolean shifts(String shift) {
        return !shift.matches("[0.,]*");
    }

    private static boolean isShiftOf(int code, String shift) {
        return EpsgNames.definition("EPSG", code).contains("towgs84=" + shift + " ");
    }
}
