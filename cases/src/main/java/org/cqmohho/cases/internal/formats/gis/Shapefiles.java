package org.cqmohho.cases.internal.formats.gis;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.table.Book;
import org.cqmohho.cases.internal.table.Grid;
import org.cqmohho.cases.internal.table.Reading;
import org.cqmohho.cases.internal.table.ZippedFile;
import org.cqmohho.cases.internal.text.Figures;
import org.jspecify.annotations.Nullable;

/** Shapefiles, on disk or in a zip file. Each is a layer: shapes, a table, and perhaps a .prj and a .cpg. */
public final class Shapefiles implements Book {
    private static final List<String> EXTENSIONS = List.of(".shp", ".shx", ".dbf", ".prj", ".cpg");

    private final Map<String, Part> members = new LinkedHashMap<>();
    private final Reading reading;

    private Shapefiles(Reading reading) {
        this.reading = reading;
    }

    /** Opens the shapefile that this is a part of. A .dbf without a .shp is a table without shapes. */
    public static Shapefiles beside(Path file, Reading reading) {
        Shapefiles shapefiles = new Shapefiles(reading);
        Part part = Part.of(file);
        shapefiles.members.put(part.stem(), part);
        return shapefiles;
    }

    public static Shapefiles within(ZippedFile zip, Reading reading) {
        Shapefiles shapefiles = new Shapefiles(reading);
        List<Part> parts =
                zip.endingIn(".shp").stream().map(entry -> Part.of(zip, entry)).toList();
        boolean stemsDiffer = parts.stream().map(Part::stem).distinct().count() == parts.size();
        for (String entry : zip.endingIn(".shp")) {
            Part part = Part.of(zip, entry);
            shapefiles.members.put(stemsDiffer ? part.stem() : entry, part);
        }
        return shapefiles;
    }

    /** Returns the files on disk that make up the shapefile that this is a part of. */
    public static List<Path> files(Path file) {
        Set<Path> files = new LinkedHashSet<>(List.of(file));
        for (String extension : EXTENSIONS) {
            Part part = Part.of(file).sibling(extension);
            if (part != null) {
                files.add(part.file());
            }
        }
        return List.copyOf(files);
    }

    @Override
    public String noun() {
        return "layer";
    }

    @Override
    public List<String> names() {
        return List.copyOf(members.keySet());
    }

    @Override
    public Grid open(String name) {
        Part member = Objects.requireNonNull(members.get(name));
        Part table = member.sibling(".dbf");
        if (table == null) {
            throw new BadInputException(member + ": a shapefile without its " + member.stem()
                    + ".dbf, which holds the names and figures. Put that file beside it.");
        }
        Part geometry = member.sibling(".shp");
        List<@Nullable FeatureShape> shapes = geometry == null ? null : ShapeRecords.read(geometry);
        List<@Nullable Map<String, Object>> records = DbfTable.read(table, reading);
        if (shapes != null && shapes.size() != records.size()) {
            throw new BadInputException(geometry + " has " + Figures.count(shapes.size()) + " shapes, but " + table
                    + " has " + Figures.count(records.size())
                    + " rows. They do not belong together: export the layer again.");
        }
        FeatureLayer layer = new FeatureLayer(member.toString(), name);
        for (int i = 0; i < records.size(); i++) {
            Map<String, Object> record = records.set(i, null);
            if (record != null) {
                layer.add(record, shapes == null ? null : shapes.get(i));
            }
        }
        Part projection = member.sibling(".prj");
        layer.setCrs(projection == null ? "" : projection.text());
        return layer;
    }
}
