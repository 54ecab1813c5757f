package org.cqmohho.bench.siting;

import java.io.IOException;
import java.nio.file.Path;
import org.cqmohho.siting.SitingCase;

/**
 * One case of the quality benchmark.
 *
 * @param seconds its time limit, or 0 for the default budget
 */
record Trial(Path folder, Reference reference, int seconds, String heap) {
    String name() {
        return folder.getFileName().toString();
    }

    SolveResult run(SitingCase sitingCase, long seed, Path out) throws IOException, InterruptedException {
        return new Launch(folder, seconds, heap).run(sitingCase, seed, out).result();
    }
}
