package org.cqmohho.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.cqmohho.cli.error.BadInputException;
import org.cqmohho.cli.error.Wording;
import org.cqmohho.cli.io.OutputFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cqmohho init}. */
@Command(name = "init", description = "Write a small example case to edit.")
final class InitCommand implements Runnable {
    private static final List<String> FILES = List.of("centers.csv", "sites.csv", "settings.properties");

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "The folder to write it in. No file is overwritten.")
    Path folder = Path.of("");

    @Override
    public void run() {
        for (String name : FILES) {
            if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                throw new BadInputException(folder.resolve(name) + " already exists. Name a new folder.");
            }
        }
        OutputFolder.prepare(folder, FILES, List.of(), spec.commandLine().getErr())
                .create();
        for (String name : FILES) {
            copyExample(name);
        }
        String argument = folder.toString().contains(" ") ? "\"" + folder + "\"" : folder.toString();
        spec.commandLine().getOut().println("Wrote " + String.join(", ", FILES) + " in " + folder + ".");
        spec.commandLine().getOut().println("Edit them, then run: cqmohho solve " + argument);
    }

    private void copyExample(String name) {
        try (InputStream stream = Objects.requireNonNull(InitCommand.class.getResourceAsStream("example/" + name))) {
            Files.copy(stream, folder.resolve(name));
        } catch (IOException failure) {
            FILES.subList(0, FILES.indexOf(name) + (failure instanceof FileAlreadyExistsException ? 0 : 1))
                    .forEach(written -> folder.resolve(written).toFile().delete());
            throw new BadInputException(
                    "cannot write " + folder.resolve(name) + ": " + Wording.reason(failure) + ".", failure);
        }
    }
}
