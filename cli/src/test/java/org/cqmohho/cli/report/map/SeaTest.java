package org.cqmohho.cli.report.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

class SeaTest {
    private static final Envelope BOX = new Envelope(0, 10, 0, 10);
    private static final List<Coordinate> INLAND = List.of(new Coordinate(5, 8));

    @Test
    void liesRightOfACoastThatEndsShortOfTheBoxAndHasHolesForIslands() {
        List<Coordinate[]> coast = List.of(line(1, 4, 5, 4), line(5, 4, 12, 4), line(2, 1, 4, 1, 4, 2, 2, 2, 2, 1));

        assertThat(area(Sea.rings(coast, BOX, INLAND))).isCloseTo(40 - 2, within(1e-6));
    }

    @Test
    void aStraitHasLandOnBothSides() {
        List<Coordinate[]> coast = List.of(line(-1, 4, 11, 4), line(11, 3, -1, 3));

        assertThat(area(Sea.rings(coast, BOX, INLAND))).isCloseTo(10, within(1e-6));
    }

    @Test
    void aCoastThatWouldDrownTheRoadsIsNotBelieved() {
        assertThat(Sea.rings(List.<Coordinate[]>of(line(11, 4, -1, 4)), BOX, INLAND))
                .isEmpty();
    }

    private static double area(List<Coordinate[]> rings) {
        return Math.abs(rings.stream().mapToDouble(Area::ofRingSigned).sum());
    }

    private static Coordinate[] line(double... xy) {
        return IntStream.range(0, xy.length / 2)
                .mapToObj(point -> new Coordinate(xy[2 * point], xy[2 * point + 1]))
                .toArray(Coordinate[]::new);
    }
}
