package org.cqmohho.cli.planning;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cqmohho.cli.Main;

/** A planner's folder, with a case in it, on which tests run commands. */
public record Desk(Path folder) {
    public record Answer(int exit, String out, String err) {
        /** Returns the lines of standard output, with single spaces between their words. */
        public List<String> lines() {
            return out.lines().map(line -> line.strip().replaceAll(" +", " ")).toList();
        }
    }

    /**
     * Lays out a case that can be solved by hand. Every rate is 1, so a delivery costs distance times demand. Its front
     * is A{a,b} B{c} at (20, 71, 4), and C{a,b} B{c} at (51, 62, 11).
     */
    public static Desk withSmallCase(Path folder) throws IOException {
        Desk desk = new Desk(folder);
        desk.write("centers.csv", "id,name,capacity,fixed_cost\nA,Arles,10,50\nB,Brest,10,1\nC,Caen,30,10\n");
        desk.write("sites.csv", "id,name,demand\na,Albi,4\nb,Blois,5\nc,Cholet,6\n");
        desk.write(
                "links.csv", "center,site,distance\nA,a,1\nA,b,2\nA,c,9\nB,a,8\nB,b,3\nB,c,1\nC,a,5\nC,b,5\nC,c,5\n");
        desk.write("settings.properties", "speed=1\ntime-penalty=1\ntransport-cost=1\n");
        return desk;
    }

    /** Copies the case of a folder of fixtures. */
    public static Desk withKeptCase(String fixtures, Path folder) throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources", fixtures, "case"))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        return new Desk(folder);
    }

    /** Lays out a case across the 180th meridian, whose ids and names would run as markup or formulas. */
    public static Desk withAwkwardText(Path folder) throws IOException {
        Desk desk = new Desk(folder);
        desk.write("centers.csv", """
                id,name,lat,lon,fixed_cost,status
                =1+1,</script><script>document.title='run'</script>,-16.8,179.4,1,required
                007,"Suva, ""the"" port",-16.9,-179.8,9,
                @idle,<img src=x onerror=alert(1)>,-18.1,178.4,1,required
                """);
        desk.write("sites.csv", """
                id,name,lat,lon,demand_low,demand,demand_high,urgency
                -5,=SUM(A1),-16.5,179.3,1,2,3.5,1
                0012.10,Şile <!--,-17.1,-179.7,4,5,6,2
                '+x,+Nadi,-16.6,-179.9,2,3,4,3
                """);
        return desk;
    }

    public Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    public Path result(String name) {
        return folder.resolve("out").resolve(name);
    }

    public List<String> lines(String result) throws IOException {
        return Files.readAllLines(result(result));
    }

    public JsonNode json(String result) throws IOException {
        return new ObjectMapper().readTree(result(result).toFile());
    }

    public Answer solve(String... options) {
        return run("solve", List.of("--threads", "1"), options);
    }

    /** Runs {@code evaluate} or {@code stress} on a plan file with this text. */
    public Answer ask(String command, String plan, String... options) throws IOException {
        return run(command, List.of("--plan", write("mine.csv", plan).toString()), options);
    }

    private Answer run(String command, List<String> usual, String... options) {
        String[] arguments = Stream.of(
                        List.of(command, folder.toString(), "--out", result("").toString()), usual, List.of(options))
                .flatMap(List::stream)
                .toArray(String[]::new);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Main.run(arguments, new PrintWriter(out), new PrintWriter(err));
        return new Answer(exit, out.toString(), err.toString());
    }
}
