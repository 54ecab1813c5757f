package org.cqmohho.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.text.Wording;
import org.cqmohho.cli.io.OutputFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cqmohho init}. */
@Command(name = "init", description = "Write a small example case to edit.")
final class InitCommand implements Runnable {
    /** The bundled cases. */
    enum Example {
        BASIC("example/", "centers.csv", "sites.csv", "settings.properties"),
        ROADS("example-roads/", "centers.csv", "sites.csv", "island.osm", "damage.geojson");

        private final String resources;

        @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
        private final List<String> files;

        Example(String resources, String... files) {
            this.resources = resources;
            this.files = List.of(files);
        }
    }

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "The folder to write it in. No file is overwritten.")
    Path folder = Path.of("");

    @Option(names = "--example", paramLabel = "NAME", description = "basic (default), or roads: a made-up island.")
    Example example = Example.BASIC;

    @Override
    public void run() {
        for (String name : example.files) {
            if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                throw new BadInputException(folder.resolve(name) + " already exists. Name a new folder.");
            }
        }
        OutputFolder.prepare(
                        folder, example.files, List.of(), spec.commandLine().getErr())
                .create();
        for (String name : example.files) {
            copyExample(name);
        }
        String roads = example == Example.ROADS ? " --roads " + argument(folder.resolve("island.osm")) : "";
        spec.commandLine().getOut().println("Wrote " + String.join(", ", example.files) + " in " + folder + ".");
        spec.commandLine().getOut().println("Edit them, then run: cqmohho solve " + argument(folder) + roads);
    }

    private static String argument(Path path) {
        return path.toString().contains(" ") ? "\"" + path + "\"" : path.toString();
    }

    private void copyExample(String name) {
        try (InputStream stream =
                Objects.requireNonNull(InitCommand.class.getResourceAsStream(example.resources + name))) {
            Files.copy(stream, folder.resolve(name));
        } catch (IOException failure) {
            example.files
                    .subList(0, example.files.indexOf(name) + (failure instanceof FileAlreadyExistsException ? 0 : 1))
                    .forEach(written -> folder.resolve(written).toFile().delete());
            throw new BadInputException(
                    "cannot write " + folder.resolve(name) + ": " + Wording.reason(failure) + ".", failure);
        }
    }
}
