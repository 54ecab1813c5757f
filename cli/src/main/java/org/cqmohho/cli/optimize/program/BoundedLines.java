package org.cqmohho.cli.optimize.program;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/** Splits a stream into lines in bounded memory: of a longer line, only the start is kept. */
final class BoundedLines {
    static final int LONGEST = 1 << 20;

    private BoundedLines() {}

    /** Passes on each line that is not empty, until the stream ends. A carriage return ends a line too. */
    static void read(InputStream stream, Consumer<String> lines) {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        byte[] buffer = new byte[1 << 13];
        try (stream) {
            for (int count; (count = stream.read(buffer)) >= 0; ) {
                int start = 0;
                for (int at = 0; at < count; at++) {
                    if (buffer[at] == '\n' || buffer[at] == '\r') {
                        keep(line, buffer, start, at);
                        passOn(line, lines);
                        start = at + 1;
                    }
                }
                keep(line, buffer, start, count);
            }
        } catch (IOException closed) {
            // The program is gone, which its caller learns from the process.
        }
        passOn(line, lines);
    }

    private static void keep(ByteArrayOutputStream line, byte[] buffer, int from, int to) {
        line.write(buffer, from, Math.min(to - from, LONGEST - line.size()));
    }

    private static void passOn(ByteArrayOutputStream line, Consumer<String> lines) {
        if (line.size() > 0) {
            lines.accept(line.toString(StandardCharsets.UTF_8));
            line.reset();
        }
    }
}
