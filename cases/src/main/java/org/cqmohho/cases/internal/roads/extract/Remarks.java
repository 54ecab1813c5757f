package org.cqmohho.cases.internal.roads.extract;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What the user is told about an extract, each time that it is used. Each remark is one line. */
public record Remarks(List<String> warnings, List<String> notes) {
    public static Remarks load(Path file) throws IOException {
        List<String> lines = Files.readAllLines(file);
        int gap = lines.indexOf("");
        return new Remarks(lines.subList(0, gap), lines.subList(gap + 1, lines.size()));
    }

    /** An empty line parts the warnings from the notes. */
    public void save(Path file) throws IOException {
        Files.write(
                file,
                Stream.of(warnings, List.of(""), notes).flatMap(List::stream).toList());
    }
}
