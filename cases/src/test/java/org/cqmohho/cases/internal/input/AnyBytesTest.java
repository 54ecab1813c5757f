package org.cqmohho.cases.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.cqmohho.cases.internal.input.CaseFixture.sheet;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.CaseLoader;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Any bytes give a case or a refusal that names a file. For a longer search, raise {@code -Dmutations}. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class AnyBytesTest {
    private static final int MUTATIONS = Integer.getInteger("mutations", 150);
    private static final List<String> PIECES = List.of(
            ",",
            ";",
            "\t",
            "\n",
            "\r",
            "\"",
            "'",
            "(",
            ")",
            "[",
            "]",
            "{",
            "}",
            ":",
            "=",
            "-",
            ".",
            "..",
            " ",
            "\\",
            "#",
            "\0",
            "\ufeff",
            "\u2003",
            "\u0085",
            "\ud83d\ude00",
            "°",
            "0",
            "9999999999",
            "1e999",
            "1e-999",
            "1e30",
            "inf",
            "NaN",
            "null",
            "1,234",
            "1.234",
            "(1, 2, 3)",
            "1:30",
            "Total",
            "sep=",
            "low",
            "high",
            "km",
            "id",
            "x",
            "y",
            "A1",
            "B1",
            "<",
            ">",
            "&");

    private CaseFixture files;

    @BeforeEach
    void writeACleanCase(@TempDir Path folder) {
        files = new CaseFixture(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            centers.csv         | id,lat,lon,capacity_low,capacity,max_distance (mi),status~A1,37.5,36.9,5,9,70,~A2,37,37,,"(1, 2, 3)",,required
            sites.csv           | Name;Y;X;Demand;urgency~Türkoğlu;37,39;36,84;1.085;2~B2;37°30'N;37;60;1,5
            sites.csv           | {"features": [{"id": 1, "properties": {"demand": [1, 2, 3]}, "geometry": {"type": "Point", "coordinates": [36, 37]}}]}
            links.csv           | from,to,miles,hours_low,hours,unit_cost,penalty~A1,B1,5,1,1:30,2,3~A2,B2,,,2,,~A2,B3,inf,,,,
            links.csv           | km,B1,B2,B3~A1,1.5,2,~A2,4,inf,6.125
            links.csv           | Times (min)~Name,DestinationRank,Total_Minutes,length~A1 - B1,1,1 h 5 min,20 mi~A2 - B2,2,0:30:00,60
            sites.csv           | <kml><Folder><name>a</name><Placemark><name>B</name><Data name="demand"><value>5</value></Data><Polygon><LinearRing><coordinates>36,37 38,37 38,38</coordinates></LinearRing></Polygon></Placemark></Folder></kml>
            sites.csv           | demand;wkt~5;POLYGON ((36 37, 38 37, 38 38, 36 37))~6;MULTILINESTRING ((36 37, 37 37))
            sites.csv           | {"features": [{"properties": {"demand": 1}, "geometry": {"type": "MultiPolygon", "coordinates": [[[[36, 37], [38, 37], [38, 38]]]]}}]}
            links.csv           | {"durations": [[60, 70, null], [80, 90, 99]], "distances": [[1, 2, 3], [4, 5, 6]], "sources": [{"location": [36.93, 37.58]}, {"location": [37.38, 37.06]}]}
            links.csv           | {"sources_to_targets": [[{"time": 900, "distance": 30}, {"time": 9, "distance": null}, {"time": 4000, "distance": 80}], [{"time": 4000, "distance": 80}, {"time": 4000, "distance": 60}, {"time": 4000, "distance": 80}]], "units": "miles"}
            settings.properties | open = 1..2~speed = 60,70,80~max-distance: 150 km~gmir-k 2~time-penalty=3~distance-unit=m
            """)
    void damagedText(String name, String seed) {
        byte[] clean = seed.replace('~', '\n').getBytes(UTF_8);

        check(files.folder, name, MUTATIONS, random -> mutated(clean, random));
    }

    @ParameterizedTest
    @ValueSource(strings = {"minutes,P,Q,demand~a,1,2,3~b,4,,6~c,7,8,9", "clinic,ward,km,demand~P,a,1,5~P,b,2,6"})
    void damagedLinksAlone(String seed) throws IOException {
        byte[] clean = seed.replace('~', '\n').getBytes(UTF_8);
        files.without("centers.csv").without("sites.csv");

        check(files.folder, "links.csv", MUTATIONS, random -> mutated(clean, random));
    }

    @Test
    void damagedWorkbook() throws IOException {
        Path book = files.workbook("case.xlsx", workbook -> {
            sheet(workbook, "centers", CaseFixture.CENTERS)
                    .style(1, 4)
                    .format("#,##0")
                    .set();
            sheet(workbook, "sites", CaseFixture.SITES);
            sheet(workbook, "settings", "open,2\nspeed,60,70,80");
        });
        byte[] clean = Files.readAllBytes(book);

        check(
                files.folder.resolve("damaged.xlsx"),
                "damaged.xlsx",
                MUTATIONS / 2,
                random -> random.nextInt(4) == 0 ? mutated(clean, random) : withPartMutated(book, random));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sites.shp", "sites.dbf", "sites.prj"})
    void damagedShapefile(String part) throws IOException {
        files.without("sites.csv")
                .with("sites.shp", GisFixture.shp(new double[][] {{3e5, 4.1e6, 3e5, 4.2e6, 4e5, 4.2e6}}))
                .with("sites.dbf", GisFixture.dbf(UTF_8, "Türkoğlu"))
                .with("sites.prj", GisFixture.UTM_37);
        byte[] clean = Files.readAllBytes(files.folder.resolve(part));
        check(files.folder, part, MUTATIONS / 3, random -> mutated(clean, random));
    }

    @Test
    void damagedGeoPackage() throws Exception {
        byte[] clean = GisFixture.geoPackage(4326, "LINESTRING (36 37, 38 37)", "sites");
        files.without("sites.csv");
        check(files.folder, "sites.gpkg", MUTATIONS / 30, random -> {
            // SQLite fills its pages from their ends.
            byte[] bytes = clean.clone();
            bytes[4096 * random.nextInt(1, bytes.length / 4096 + 1) - random.nextInt(1, 120)] = (byte) random.nextInt();
            return random.nextInt(4) == 0 ? mutated(bytes, random) : bytes;
        });
    }

    private void check(Path root, String name, int runs, Function<SplittableRandom, byte[]> damage) {
        int refused = 0;
        for (int seed = 0; seed < runs; seed++) {
            byte[] bytes = damage.apply(new SplittableRandom(seed));
            files.with(name, bytes);
            try {
                CaseLoader.read(root);
            } catch (BadInputException refusal) {
                assertThat(refusal.getMessage())
                        .as("seed %d", seed)
                        .contains(root.toString())
                        .doesNotContain("Exception");
                refused++;
            } catch (RuntimeException | StackOverflowError | OutOfMemoryError crash) {
                throw new AssertionError(name + ", seed " + seed, crash);
            }
        }
        assertThat(refused).as("some are read, and some refused").isStrictlyBetween(0, runs);
    }

    private static byte[] mutated(byte[] clean, SplittableRandom random) {
        byte[] bytes = clean;
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int from = random.nextInt(bytes.length + 1);
            int to = Math.min(bytes.length, from + random.nextInt(random.nextInt(8) == 0 ? clean.length : 4));
            byte[] piece = PIECES.get(random.nextInt(PIECES.size())).getBytes(UTF_8);
            switch (random.nextInt(8)) {
                case 0 -> random.nextBytes(piece);
                case 1 -> piece = new byte[0];
                case 2 -> piece = Arrays.copyOfRange(clean, random.nextInt(clean.length), clean.length);
                default -> {}
            }
            ByteArrayOutputStream edited = new ByteArrayOutputStream();
            edited.write(bytes, 0, from);
            edited.writeBytes(piece);
            edited.write(bytes, to, bytes.length - to);
            bytes = edited.toByteArray();
        }
        return bytes;
    }

    /** Damage to the packed bytes seldom gets past the checksums, so this damages the XML inside. */
    private static byte[] withPartMutated(Path workbook, SplittableRandom random) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipFile in = new ZipFile(workbook.toFile());
                ZipOutputStream out = new ZipOutputStream(packed)) {
            for (ZipEntry entry : Collections.list(in.entries())) {
                byte[] part = in.getInputStream(entry).readAllBytes();
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(random.nextInt(6) == 0 ? mutated(part, random) : part);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return packed.toByteArray();
    }
}
