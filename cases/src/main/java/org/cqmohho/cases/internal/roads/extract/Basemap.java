package org.cqmohho.cases.internal.roads.extract;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/**
 * What a map draws of an extract. Throughout, x is the longitude and y the latitude.
 *
 * @param layers in the order of {@link Layer}
 * @param declaredBounds the area that it says it was cut to; empty if it does not say
 */
public record Basemap(List<Lines> layers, List<Town> towns, Envelope declaredBounds) {
    public Lines lines(Layer layer) {
        return layers.get(List.of(Layer.values()).indexOf(layer));
    }

    public void save(Path file) throws IOException {
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            for (Lines lines : layers) {
                lines.writeTo(out);
            }
            out.writeInt(towns.size());
            for (Town town : towns) {
                out.writeUTF(town.name());
                out.writeInt(town.rank());
                out.writeInt(town.population());
                out.writeDouble(town.lon());
                out.writeDouble(town.lat());
            }
            Envelope box = declaredBounds;
            for (double side : new double[] {box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY()}) {
                out.writeDouble(box.isNull() ? Double.NaN : side);
            }
        }
    }

    public static Basemap load(Path file) throws IOException {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            List<Lines> layers = new ArrayList<>();
            while (layers.size() < Layer.values().length) {
                layers.add(Lines.readFrom(in));
            }
            List<Town> towns = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                towns.add(new Town(in.readUTF(), in.readInt(), in.readInt(), in.readDouble(), in.readDouble()));
            }
            return new Basemap(layers, towns, readBox(in));
        }
    }

    private static Envelope readBox(DataInputStream in) throws IOException {
        Envelope box = new Envelope(in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble());
        return Double.isNaN(box.getMinX()) ? new Envelope() : box;
    }
}
