package org.cqmohho.bench.peers;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.cqmohho.Problem;

/** The peers' fronts, kept in a folder between runs: they take minutes, and do not change when our search does. */
record PeerFronts(Path folder, int evaluations) {
    double[][] of(Peer peer, String name, Problem problem, long seed) {
        Path file = folder.resolve(name + "." + peer.id() + "." + evaluations + "." + seed + ".csv");
        try {
            if (!Files.exists(file)) {
                write(peer.run(problem, Peer.POINTS, seed, Stop.after(evaluations)), file);
            }
            return Files.readAllLines(file).stream()
                    .map(line -> Arrays.stream(line.split(",", -1))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toArray(double[][]::new);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A run that is killed must not leave half a front. */
    private void write(double[][] front, Path file) throws IOException {
        Path draft = Files.createTempFile(Files.createDirectories(folder), "front", ".tmp");
        Files.write(draft, Arrays.stream(front).map(PeerFronts::line).toList());
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }

    private static String line(double[] point) {
        return Arrays.stream(point).mapToObj(Double::toString).collect(Collectors.joining(","));
    }
}
