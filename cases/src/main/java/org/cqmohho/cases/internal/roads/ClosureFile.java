package org.cqmohho.cases.internal.roads;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cqmohho.cases.internal.input.places.Feature;
import org.cqmohho.cases.internal.input.places.Features;
import org.cqmohho.cases.internal.roads.routing.Closure;
import org.cqmohho.cases.internal.table.Reading;
import org.cqmohho.cases.internal.text.Figures;

/** Reads the file that {@code --closed} names. */
final class ClosureFile {
    private static final double MOST_SLOWDOWN = 1000;

    private ClosureFile() {}

    static List<Closure> read(Path file, Reading reading) {
        List<Closure> closures = new ArrayList<>();
        for (Feature feature : Features.readClosed(file, reading)) {
            double slowdown = feature.number("slowdown");
            if (slowdown < 1 || slowdown > MOST_SLOWDOWN) {
                reading.findings()
                        .error(feature.where() + ": slowdown " + Figures.plain(slowdown) + " is not from 1 to 1000."
                                + " It multiplies the time, so half the speed is 2. Leave it empty to close the road.");
            }
            closures.add(new Closure(
                    feature.geometry(),
                    Double.isNaN(slowdown) ? Double.POSITIVE_INFINITY : slowdown,
                    feature.name(),
                    feature.where()));
        }
        return closures;
    }
}
