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
    private static final String ISLAND = "island.osm";

    /** The bundled cases. Those on the island share its one extract. */
    enum Example {
        BASIC("example/", "centers.csv", "sites.csv", "settings.properties"),
        ROADS(
                "example-roads/",
                "centers.csv",
                "sites.csv",
                ISLAND,
                "damage.geojson",
                "ambulances/centers.csv",
                "ambulances/sites.csv",
                "ambulances/settings.properties",
                "ambulances/today.csv",
                "ambulances/roads.osm"),
        STORMS(
                "example-storms/",
                "centers.csv",
                "sites.csv",
                "scenarios.csv",
                "damage.csv",
                "settings.properties",
                "today.csv",
                "roads.osm",
                "closed.geojson");

        private final String resources;

        @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
        private final List<String> files;

        Example(String resources, String... files) {
            this.resources = resources;
            this.files = List.of(files);
        }

        String resource(String file) {
            return file.endsWith(".osm") ? ROADS.resources + ISLAND : resources + file;
        }
    }

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "The folder to write it in. No file is overwritten.")
    Path folder = Path.of("");

    @Option(
            names = "--example",
            paramLabel = "NAME",
            description = "basic (default); roads: a made-up island; or storms: made-up storms on it.")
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
        String roads = example == Example.ROADS ? " --roads " + argument(folder.resolve(ISLAND)) : "";
        List<String> written = example.files.stream()
                .map(name -> name.replaceFirst("/.*", "/"))
                .distinct()
                .toList();
        spec.commandLine().getOut().println("Wrote " + String.join(", ", written) + " in " + folder + ".");
        spec.commandLine().getOut().println("Edit them, then run: cqmohho solve " + argument(folder) + roads);
    }

    private static String argument(Path path) {
        return path.toString().contains(" ") ? "\"" + path + "\"" : path.toString();
    }

    private void copyExample(String name) {
        try (InputStream stream =
                Objects.requireNonNull(InitCommand.class.getResourceAsStream(example.resource(name)))) {
            Files.createDirectories(folder.resolve(name).toAbsolutePath().getParent());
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
