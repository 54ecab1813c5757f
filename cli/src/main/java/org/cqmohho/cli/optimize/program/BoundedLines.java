package org.cqmohho.cli.optimize.program;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Splits a stream into lines in bounded memory: of a longer line, only the start is kept. */
final class BoundedLines {
    static final int LONGEST = 1 << 20;

    private static final int LONGEST_UNENDED = 1 << 14;

    private BoundedLines() {}

    /**
     * Passes on each line that is not empty, until the stream ends. A carriage return ends a line too.
     *
     * @param takesUnended is offered the start of a line where the stream pauses, and says whether it has used it up
     */
    static void read(InputStream stream, Consumer<String> lines, Predicate<String> takesUnended) {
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
                if (line.size() > 0
                        && line.size() < LONGEST_UNENDED
                        && stream.available() == 0
                        && takesUnended.test(line.toString(StandardCharsets.UTF_8))) {
                    line.reset();
                }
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
