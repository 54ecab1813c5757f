package org.cqmohho.cases.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.CaseData;
import org.cqmohho.cases.CaseLoader;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.SitingCase;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** A small case in a folder, whose files a test replaces. */
final class CaseFixture {
    static final String CENTERS = """
            id,name,lat,lon,capacity,fixed_cost
            A1,North,37.58,36.93,3000,1270.5
            A2,South,37.06,37.38,1240,45
            """;
    static final String SITES = """
            id,name,lat,lon,demand_low,demand,demand_high
            B1,Türkoğlu,37.39,36.84,970,1085,1105.5
            B2,Pazarcık,37.49,37.3,45.5,60,75
            B3,İslahiye Çarşı,37.03,36.63,25,30,45
            """;

    final Path folder;
    private final List<String> warnings = new ArrayList<>();

    CaseFixture(Path folder) {
        this.folder = folder;
        with("centers.csv", CENTERS).with("sites.csv", SITES);
    }

    CaseFixture with(String name, String text) {
        return with(name, text.getBytes(UTF_8));
    }

    CaseFixture with(String name, byte[] bytes) {
        try {
            Files.write(folder.resolve(name), bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return this;
    }

    /** Writes a zip file of names and their texts or bytes. */
    CaseFixture withZip(String name, Map<String, ?> parts) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            for (Map.Entry<String, ?> part : new TreeMap<>(parts).entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(
                        part.getValue() instanceof byte[] bytes
                                ? bytes
                                : part.getValue().toString().getBytes(UTF_8));
            }
        }
        return with(name, packed.toByteArray());
    }

    /** Writes a table in which a tilde ends a row, and reads the case. */
    SitingCase readWith(String name, String rows, String... flags) {
        return with(name, rows.replace('~', '\n')).read(flags);
    }

    /** Writes a table as {@link #readWith} does. Null stands for a table that stays as it is. */
    CaseFixture withRows(String name, @Nullable String rows) {
        return rows == null ? this : with(name, rows.replace('~', '\n'));
    }

    /** Returns each scenario with its probability and likely demands, as in "flood 0.75: B1=400 B2=150". */
    static List<String> needs(SitingCase read) {
        List<String> lines = new ArrayList<>();
        for (int scenario = 0; scenario < read.scenarios().size(); scenario++) {
            StringBuilder line =
                    new StringBuilder(read.scenarios().get(scenario).id());
            line.append(' ')
                    .append(Figures.plain(Figures.trimmed(read.probability(scenario))))
                    .append(':');
            for (int site : read.sitesIn(scenario)) {
                line.append(' ').append(read.sites().get(site).id());
                line.append('=')
                        .append(Figures.plain(read.demand(scenario, site).likely()));
            }
            lines.add(line.toString());
        }
        return lines;
    }

    /** Parts flags at spaces. Null stands for none, as an empty cell of a test's table gives it. */
    static String[] flags(@Nullable String line) {
        return line == null ? new String[0] : line.split(" ", -1);
    }

    /** Leaves the places off the map, so that links may have any length. */
    CaseFixture withoutCoordinates() {
        return with("centers.csv", CENTERS.replace("lat,lon", "a,b"))
                .with("sites.csv", SITES.replace("lat,lon", "a,b"));
    }

    CaseFixture without(String name) throws IOException {
        Files.delete(folder.resolve(name));
        return this;
    }

    Path workbook(String name, Consumer<Workbook> sheets) throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve(name));
                Workbook workbook = new Workbook(out, "test", "1.0")) {
            sheets.accept(workbook);
        }
        return folder.resolve(name);
    }

    /** Adds CSV text as a sheet, with its numbers stored as numbers. */
    static Worksheet sheet(Workbook workbook, String name, String csv) {
        Worksheet sheet = workbook.newWorksheet(name);
        List<String> lines = csv.lines().toList();
        for (int row = 0; row < lines.size(); row++) {
            String[] cells = lines.get(row).split(",", -1);
            for (int column = 0; column < cells.length; column++) {
                if (cells[column].matches("-?\\d+(\\.\\d+)?")) {
                    sheet.value(row, column, Double.parseDouble(cells[column]));
                } else if (!cells[column].isEmpty()) {
                    sheet.value(row, column, cells[column]);
                }
            }
        }
        return sheet;
    }

    /** Takes the command's flags, each with its value, since the messages that tests look for name them. */
    CaseData load(Path root, String... flags) {
        warnings.clear();
        CaseLoader loader = CaseLoader.from(root).onWarning(warnings::add);
        for (int at = 0; at < flags.length; at++) {
            String[] joined = flags[at].substring("--".length()).split("=", 2);
            apply(loader, joined[0], joined.length > 1 ? joined[1] : flags[++at]);
        }
        return loader.read();
    }

    private static void apply(CaseLoader loader, String flag, String value) {
        String[] sides = value.split("=", 2);
        switch (flag) {
            case "sites" -> loader.sites(Path.of(value));
            case "links" -> loader.links(Path.of(value));
            case "scenarios" -> loader.scenarios(Path.of(value));
            case "damage" -> loader.damage(Path.of(value));
            case "from" -> loader.planInForce(Path.of(value));
            case "column" -> loader.column(sides[0], sides.length > 1 ? sides[1] : "");
            case "layer" -> loader.layer(sides[0], sides[1]);
            case "crs" -> loader.crs(value);
            case "encoding" -> loader.encoding(value);
            case "decimal" -> loader.decimal(value.equals("comma") ? ',' : '.');
            case "require" -> loader.require(value);
            case "exclude" -> loader.exclude(value);
            default -> loader.set(flag, value);
        }
    }

    SitingCase read(String... flags) {
        return load(folder, flags).sitingCase();
    }

    /** Returns the message of the refusal, with the folder's name left out. */
    String refusal(String... flags) {
        BadInputException refusal = catchThrowableOfType(BadInputException.class, () -> read(flags));
        return refusal == null ? "not refused" : local(refusal.getMessage());
    }

    /** Returns the last reading's warnings, a line for each. */
    String warnings() {
        return local(
                warnings.stream().map(warning -> "warning: " + warning + "\n").collect(Collectors.joining()));
    }

    /** Returns every figure of a case, so that two can be compared. */
    static List<Object> figures(SitingCase read) {
        List<Object> figures = new ArrayList<>();
        read.centers()
                .forEach(c -> figures.add(List.of(
                        c.id(), c.name(), c.coordinates(), c.capacity(), c.fixedCost(), c.maxDistance(), c.status())));
        read.sites().forEach(s -> figures.add(List.of(s.id(), s.name(), s.coordinates(), s.demand(), s.urgency())));
        figures.add(distances(read));
        return figures;
    }

    /** Returns the distances by center and then site, with -1 for no road. */
    static List<Double> distances(SitingCase read) {
        List<Double> distances = new ArrayList<>();
        for (int center = 0; center < read.centers().size(); center++) {
            for (int site = 0; site < read.sites().size(); site++) {
                distances.add(read.delivery(center, site)
                        .map(way -> way.value(Goal.DISTANCE))
                        .orElse(-1.0));
            }
        }
        return distances;
    }

    private String local(String text) {
        return text.replace(folder + folder.getFileSystem().getSeparator(), "");
    }
}
