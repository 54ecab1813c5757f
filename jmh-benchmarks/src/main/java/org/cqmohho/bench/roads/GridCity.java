package org.cqmohho.bench.roads;

import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderWay;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.SplittableRandom;
import org.cqmohho.cases.internal.roads.extract.PbfWriter;

/** A case on an uneven grid of streets, with some larger roads and some one-way streets. The same for every run. */
final class GridCity {
    private static final double BLOCK_DEGREES = 0.0015;
    private static final double SOUTH = 45;
    private static final double WEST = 25;
    private static final int SECTIONS_IN_WAY = 5;

    private final int side;
    private final SplittableRandom random = new SplittableRandom(1);
    private long ways;

    /** Makes a grid of at least so many road sections. */
    GridCity(int sections) {
        side = (int) Math.ceil(Math.sqrt(sections / 2.0)) + 1;
    }

    int sections() {
        return 2 * side * (side - 1);
    }

    void write(Path folder, int centers, int sites) throws IOException {
        Files.createDirectories(folder);
        Files.writeString(
                folder.resolve("centers.csv"),
                "id,lat,lon,capacity,fixed_cost\n" + places("C", centers, 30 * sites / centers + ",100"));
        Files.writeString(folder.resolve("sites.csv"), "id,lat,lon,demand\n" + places("S", sites, "10"));
        try (PbfWriter out = new PbfWriter(folder.resolve("roads.osm.pbf"))) {
            for (int node = 0; node < side * side; node++) {
                int row = node / side;
                out.add(new ReaderNode(node + 1, SOUTH + shifted(row), WEST + shifted(node % side)));
            }
            for (int street = 0; street < side; street++) {
                writeStreet(out, street, street * side, 1);
                writeStreet(out, street, street, side);
            }
        }
    }

    private void writeStreet(PbfWriter out, int street, int firstNode, int step) {
        String kind = street % 50 == 0 ? "primary" : street % 10 == 0 ? "tertiary" : "residential";
        for (int start = 0; start < side - 1; start += SECTIONS_IN_WAY) {
            ReaderWay way = new ReaderWay(++ways);
            way.setTag("highway", kind);
            if (street % 10 == 3 || street % 10 == 7) {
                way.setTag("oneway", street % 10 == 3 ? "yes" : "-1");
            }
            for (int along = start; along <= Math.min(side - 1, start + SECTIONS_IN_WAY); along++) {
                way.getNodes().add(1L + firstNode + (long) along * step);
            }
            out.add(way);
        }
    }

    private double shifted(int blocks) {
        return BLOCK_DEGREES * (blocks + random.nextDouble(-0.2, 0.2));
    }

    private String places(String prefix, int count, String figures) {
        StringBuilder rows = new StringBuilder();
        double span = BLOCK_DEGREES * (side - 1);
        for (int place = 1; place <= count; place++) {
            rows.append(String.format(
                    Locale.ROOT,
                    "%s%d,%.6f,%.6f,%s\n",
                    prefix,
                    place,
                    SOUTH + random.nextDouble(span),
                    WEST + random.nextDouble(span),
                    figures));
        }
        return rows.toString();
    }
}
