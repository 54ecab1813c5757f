package org.cqmohho.cli.optimize.problem;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds a program as a shell in a given folder would. */
public final class Executables {
    private static final boolean WINDOWS = File.separatorChar == '\\';

    private Executables() {}

    /** Links are not followed: a virtual environment's python works only under its own name. */
    public static Optional<Path> find(String word, Path folder) {
        boolean isPath = word.contains("/") || word.contains(File.separator);
        Stream<String> places = isPath ? Stream.of("") : split("PATH", "");
        return places.flatMap(place -> endings().flatMap(ending -> resolve(folder, place, word + ending)))
                .filter(path -> Files.isRegularFile(path) && Files.isExecutable(path))
                .findFirst();
    }

    /** Whether the word names a file in the folder, executable or not. */
    static boolean isFile(String word, Path folder) {
        return resolve(folder, "", word).anyMatch(Files::isRegularFile);
    }

    private static Stream<String> endings() {
        return WINDOWS ? Stream.concat(split("PATHEXT", ".EXE"), Stream.of("")) : Stream.of("");
    }

    private static Stream<String> split(String variable, String usual) {
        return Arrays.stream(System.getenv().getOrDefault(variable, usual).split(File.pathSeparator, -1));
    }

    private static Stream<Path> resolve(Path folder, String place, String name) {
        try {
            return Stream.of(folder.resolve(place).resolve(name));
        } catch (InvalidPathException notAPath) {
            return Stream.empty();
        }
    }
}
