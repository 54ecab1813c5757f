import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;

/** For each line of flags, runs {@code Workload} in a new JVM, and answers with its time and memory. */
public final class TryFlags {
    /** Enough JSON for this flat object, whose strings have no escapes. A real model would use a library. */
    private static final Pattern MEMBER = Pattern.compile("\"(\\w+)\":\\s*\"?(\\w+)");

    public static void main(String[] args) throws IOException, InterruptedException {
        Path classes = Files.createTempDirectory("jvm-flags");
        try (BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))) {
            ToolProvider.getSystemJavaCompiler().run(null, null, null, "-d", classes.toString(), "Workload.java");
            for (String line; (line = in.readLine()) != null; ) {
                Map<String, String> point = MEMBER.matcher(line)
                        .results()
                        .collect(Collectors.toMap(member -> member.group(1), member -> member.group(2)));
                System.out.println(measure(point, classes));
                System.out.flush();
            }
        } finally {
            Files.deleteIfExists(classes.resolve("Workload.class"));
            Files.delete(classes);
        }
    }

    private static String measure(Map<String, String> point, Path classes) throws IOException, InterruptedException {
        ProcessBuilder jvm = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:+Use" + point.get("collector") + "GC",
                        "-Xms" + point.get("heap_mb") + "m",
                        "-Xmx" + point.get("heap_mb") + "m",
                        "-XX:NewRatio=" + point.get("new_ratio"),
                        "-XX:TieredStopAtLevel=" + point.get("top_tier"),
                        "-XX:" + (point.get("pre_touch").equals("true") ? "+" : "-") + "AlwaysPreTouch",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-cp",
                        classes.toString(),
                        "Workload")
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        long start = System.nanoTime();
        Process process = jvm.start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        if (process.waitFor() != 0) {
            // An answer without the objectives fails the point, and the search learns to stay away.
            System.err.println(printed);
            return "{\"out_of_memory\": true}";
        }
        return "{\"milliseconds\": " + (System.nanoTime() - start) / 1_000_000 + ", \"memory_mb\": " + printed + "}";
    }
}
