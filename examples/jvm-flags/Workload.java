import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;

/** The program under test: counts words, which keeps some memory and throws away much. Prints its peak in MiB. */
public final class Workload {
    public static void main(String[] args) throws IOException {
        Random random = new Random(1);
        Map<String, Integer> counts = new HashMap<>();
        for (int word = 0; word < 1_500_000; word++) {
            counts.merge("word " + random.nextInt(150_000), 1, Integer::sum);
        }
        System.out.println(peakBytes() >> 20);
    }

    /** The resident memory where the system tells it, as Linux does, and elsewhere the heap. */
    private static long peakBytes() throws IOException {
        Path status = Path.of("/proc/self/status");
        if (Files.exists(status)) {
            for (String line : Files.readAllLines(status)) {
                if (line.startsWith("VmHWM:")) {
                    return Long.parseLong(line.replaceAll("\\D", "")) << 10;
                }
            }
        }
        return Runtime.getRuntime().totalMemory();
    }
}
