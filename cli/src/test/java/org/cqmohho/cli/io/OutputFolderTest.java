package org.cqmohho.cli.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cqmohho.cases.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
    private static final List<String> NAMES = List.of("a.csv", "b.csv");

    private final StringWriter warnings = new StringWriter();
    private final PrintWriter err = new PrintWriter(warnings, true);

    @TempDir
    Path folder;

    @Test
    void earlierResultsStayWholeUntilTheCommit() throws IOException {
        Path earlier = run("old");

        try (OutputFolder.Batch batch =
                OutputFolder.prepare(folder, NAMES, List.of(), err).begin()) {
            batch.write("a.csv", writer -> writer.write("new"));
            assertThat(earlier).hasContent("old");
            batch.commit();
        }

        assertThat(earlier).hasContent("new");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.csv", Checksums.FILE);
    }

    @Test
    void aFullDiskLeavesEarlierResultsAndNothingElse() throws IOException {
        Path earlier = run("old");

        try (OutputFolder.Batch batch =
                OutputFolder.prepare(folder, NAMES, List.of(), err).begin()) {
            batch.write("a.csv", writer -> writer.write("new"));
            assertThatThrownBy(() -> batch.write("b.csv", writer -> {
                        throw new IOException("No space left on device");
                    }))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("No space left on device");
        }

        assertThat(earlier).hasContent("old");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.csv", Checksums.FILE);
    }

    @Test
    void anInputIsNeverOverwrittenWhateverItIsCalled() throws IOException {
        Path input = Files.writeString(folder.resolve("b.csv"), "input");
        Files.createDirectory(folder.resolve("sub"));

        assertThatThrownBy(() -> OutputFolder.prepare(folder.resolve("sub/.."), NAMES, List.of(input), err))
                .hasMessageContaining("would overwrite an input");
    }

    @Test
    void anUnusableFolderIsRefusedBeforeAnyWork() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "");

        assertThatThrownBy(() -> OutputFolder.prepare(file.resolve("out"), NAMES, List.of(), err))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("is not a folder");
    }

    @Test
    void aFileThatTheUserWroteOrEditedIsKeptAndTheyAreTold() throws IOException {
        Files.writeString(folder.resolve("a.csv"), "written");
        Files.writeString(run("first"), "edited");
        run("second");
        run("third");

        assertThat(folder.resolve("kept-1/a.csv")).hasContent("written");
        assertThat(folder.resolve("kept-2/a.csv")).hasContent("edited");
        assertThat(warnings.toString().lines()).hasSize(2).allMatch(line -> line.contains("a.csv"));
    }

    @Test
    void aMixOfTwoRunsShowsInTheChecksumsUntilTheNextRun() throws IOException {
        run("old");
        OutputFolder results = OutputFolder.prepare(folder, NAMES, List.of(), err);
        // A folder in the second file's way stops the renaming where a kill might.
        Path obstacle = Files.createDirectory(folder.resolve("b.csv"));
        try (OutputFolder.Batch batch = results.begin()) {
            batch.write("a.csv", writer -> writer.write("new"));
            batch.write("b.csv", writer -> writer.write("new"));
            assertThatThrownBy(batch::commit).isInstanceOf(BadInputException.class);
        }
        assertThat(Files.readAllLines(folder.resolve(Checksums.FILE)))
                .filteredOn(line -> line.endsWith("a.csv"))
                .hasSize(2);

        Files.delete(obstacle);
        Files.writeString(folder.resolve(".b.csv.3fa9.tmp"), "left by the kill");
        Files.writeString(folder.resolve(".theirs.3fa9.tmp"), "not ours");
        run("abc");

        assertThat(folder.resolve(Checksums.FILE))
                .hasContent("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad  a.csv");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.csv", Checksums.FILE, ".theirs.3fa9.tmp");
        assertThat(warnings.toString()).isEmpty();
    }

    private Path run(String text) {
        try (OutputFolder.Batch batch =
                OutputFolder.prepare(folder, NAMES, List.of(), err).begin()) {
            batch.write("a.csv", writer -> writer.write(text));
            batch.commit();
        }
        return folder.resolve("a.csv");
    }
}
