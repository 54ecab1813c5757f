package org.cqmohho.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cli.error.ExitCode;

/** Runs the usual commands on the example case, so that the launcher can archive the classes that they load. */
public final class Rehearsal {
    private Rehearsal() {}

    /** Takes a scratch folder. */
    public static void main(String[] args) throws IOException {
        Main.configureProcess();
        String example = Path.of(args[0], "example").toString();
        String out = Path.of(args[0], "results").toString();
        String plan = Path.of(out, "plan.csv").toString();
        String replanned = Path.of(args[0], "replanned").toString();
        String linked = writeLinkedCase(Path.of(args[0], "linked"));
        String[][] commands = {
            {"init", example},
            {"solve", example, "--out", out, "--evaluations", "300", "--kernels", "scalar"},
            {"solve", example, "--out", out, "--evaluations", "50", "--kernels", "vector", "--time-limit", "1m"},
            {"evaluate", example, "--plan", plan, "--evaluations", "50"},
            {"solve", example, "--out", replanned, "--from", plan, "--goals", "moved,travel", "--evaluations", "50"},
            {"solve", linked, "--out", replanned, "--from", "today.csv", "--exclude", "A", "--goals", "moved"},
            {"optimize", "zdt1", "--out", out, "--evaluations", "300"},
            {"solve", "--help"}
        };
        // The example's names are ASCII, and most cases' are not.
        CellText.key("Çarşı");
        PrintWriter silence = new PrintWriter(Writer.nullWriter());
        for (String[] command : commands) {
            if (Main.run(command, silence, silence) != ExitCode.DONE) {
                throw new IllegalStateException("cqmohho " + String.join(" ", command) + " failed");
            }
        }
    }

    /** The example has no table of links, and most cases have one. */
    private static String writeLinkedCase(Path folder) throws IOException {
        Files.createDirectories(folder);
        Files.writeString(folder.resolve("centers.csv"), "id,lat,lon,capacity\nA,1,1,9\nB,1,1.02,9\n");
        Files.writeString(folder.resolve("sites.csv"), "id,lat,lon,demand\na,1,1.01,4\n");
        Files.writeString(folder.resolve("links.csv"), "center,site,distance,hours\nA,a,1.5,0.1\nB,a,2.5,0.2\n");
        Files.writeString(folder.resolve("today.csv"), "site,center\na,A\n");
        return folder.toString();
    }
}
