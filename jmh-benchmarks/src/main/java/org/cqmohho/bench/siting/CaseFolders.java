package org.cqmohho.bench.siting;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Scanner;
import java.util.zip.GZIPInputStream;
import org.cqmohho.cases.CaseLoader;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Coordinates;
import org.cqmohho.siting.Site;
import org.cqmohho.siting.SitingCase;

/** The benchmarks' cases, as folders that the command line reads. */
final class CaseFolders {
    private CaseFolders() {}

    static SitingCase read(Path folder) {
        return CaseLoader.read(folder).sitingCase();
    }

    /** Writes a case from {@link CaseGenerator}. */
    static void writeGenerated(SitingCase generated, Path folder) throws IOException {
        List<String> centers =
                new ArrayList<>(List.of("id,lat,lon," + fuzzyHeader("capacity") + "," + fuzzyHeader("fixed_cost")));
        for (Center center : generated.centers()) {
            centers.add(String.join(
                    ",",
                    center.id(),
                    cells(center.coordinates().orElseThrow()),
                    cells(center.capacity().orElseThrow()),
                    cells(center.fixedCost())));
        }
        List<String> sites = new ArrayList<>(List.of("id,lat,lon," + fuzzyHeader("demand") + ",urgency"));
        for (Site site : generated.sites()) {
            sites.add(String.join(
                    ",",
                    site.id(),
                    cells(site.coordinates().orElseThrow()),
                    cells(site.demand()),
                    "" + site.urgency()));
        }
        double reach = generated.settings().maxDistance();
        write(folder, centers, sites, Double.isFinite(reach) ? "max-distance = " + reach : "");
    }

    /**
     * Writes a gzipped instance of single-source capacitated facility location, so that the economic objective is the
     * instance's own. Its numbers are m, n, m capacities, m opening costs, n demands, and each customer's m costs.
     */
    static void writeInstance(Path instance, Path folder) throws IOException {
        double[] numbers;
        try (Scanner words = new Scanner(new GZIPInputStream(Files.newInputStream(instance)), StandardCharsets.UTF_8)) {
            numbers = words.tokens().mapToDouble(Double::parseDouble).toArray();
        }
        int centerCount = (int) numbers[0];
        int siteCount = (int) numbers[1];
        List<String> centers = new ArrayList<>(List.of("id,capacity,fixed_cost"));
        for (int center = 0; center < centerCount; center++) {
            centers.add("A" + (center + 1) + "," + numbers[2 + center] + "," + numbers[2 + centerCount + center]);
        }
        List<String> sites = new ArrayList<>(List.of("id,demand"));
        List<String> links = new ArrayList<>(List.of("center,site,distance"));
        int nextCost = 2 + 2 * centerCount + siteCount;
        for (int site = 0; site < siteCount; site++) {
            double demand = numbers[2 + 2 * centerCount + site];
            sites.add("B" + (site + 1) + "," + demand);
            for (int center = 0; center < centerCount; center++) {
                links.add("A" + (center + 1) + ",B" + (site + 1) + "," + numbers[nextCost++] / demand);
            }
        }
        write(folder, centers, sites, "transport-cost = 1");
        Files.write(folder.resolve("links.csv"), links);
    }

    private static void write(Path folder, List<String> centers, List<String> sites, String setting)
            throws IOException {
        Files.createDirectories(folder);
        Files.write(folder.resolve("centers.csv"), centers);
        Files.write(folder.resolve("sites.csv"), sites);
        Files.write(folder.resolve("settings.properties"), List.of(setting));
    }

    private static String fuzzyHeader(String name) {
        return name + "_low," + name + "," + name + "_high";
    }

    private static String cells(Coordinates place) {
        return place.lat() + "," + place.lon();
    }

    private static String cells(Fuzzy number) {
        return number.low() + "," + number.likely() + "," + number.high();
    }
}
