package org.cqmohho.cases.internal.roads.extract;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Many lines in one array. Each is its number of points, then their longitudes and latitudes in millionths. */
public final class Lines {
    private static final double UNITS_PER_DEGREE = 1e6;

    private final IntArrayList numbers;

    Lines() {
        this(new IntArrayList());
    }

    private Lines(IntArrayList numbers) {
        this.numbers = numbers;
    }

    void add(Coordinate[] line) {
        numbers.add(line.length);
        for (Coordinate point : line) {
            numbers.add((int) Math.round(point.x * UNITS_PER_DEGREE));
            numbers.add((int) Math.round(point.y * UNITS_PER_DEGREE));
        }
    }

    /** Returns the lines whose bounds meet an area, or the first {@code most} of them. */
    public List<Coordinate[]> near(Envelope area, int most) {
        List<Coordinate[]> lines = new ArrayList<>();
        Envelope bounds = new Envelope();
        for (int start = 0; start < numbers.size() && lines.size() < most; start += 1 + 2 * numbers.getInt(start)) {
            int points = numbers.getInt(start);
            bounds.setToNull();
            for (int point = 0; point < points; point++) {
                bounds.expandToInclude(degrees(start + 1 + 2 * point), degrees(start + 2 + 2 * point));
            }
            if (bounds.intersects(area)) {
                Coordinate[] line = new Coordinate[points];
                for (int point = 0; point < points; point++) {
                    line[point] = new Coordinate(degrees(start + 1 + 2 * point), degrees(start + 2 + 2 * point));
                }
                lines.add(line);
            }
        }
        return lines;
    }

    void writeTo(DataOutput out) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * numbers.size());
        bytes.asIntBuffer().put(numbers.elements(), 0, numbers.size());
        out.writeInt(numbers.size());
        out.write(bytes.array());
    }

    static Lines readFrom(DataInput in) throws IOException {
        int[] numbers = new int[in.readInt()];
        byte[] bytes = new byte[Integer.BYTES * numbers.length];
        in.readFully(bytes);
        ByteBuffer.wrap(bytes).asIntBuffer().get(numbers);
        return new Lines(IntArrayList.wrap(numbers));
    }

    private double degrees(int index) {
        return numbers.getInt(index) / UNITS_PER_DEGREE;
    }
}
