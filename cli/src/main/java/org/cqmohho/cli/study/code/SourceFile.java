package org.cqmohho.cli.study.code;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a Java source file stands among its packages. */
final class SourceFile {
    private static final Pattern PACKAGE = Pattern.compile("(?m)^\\s*package\\s+([^\\s;]+)\\s*;");

    private SourceFile() {}

    /** The full name of the class that is called as the file is. */
    static String className(Path source) throws IOException {
        Matcher declared = PACKAGE.matcher(new String(Files.readAllBytes(source), StandardCharsets.UTF_8));
        String simple = String.valueOf(source.getFileName()).replaceFirst("\\.java$", "");
        return declared.find() ? declared.group(1) + "." + simple : simple;
    }

    /** The folder in which the other sources that it uses are looked for. */
    static Path root(Path source, String className) {
        Path file = source.toAbsolutePath().normalize();
        Path inPackages = Path.of(className.replace('.', '/') + ".java");
        String levels = "../".repeat(file.endsWith(inPackages) ? inPackages.getNameCount() : 1);
        return file.resolve(levels).normalize();
    }
}
