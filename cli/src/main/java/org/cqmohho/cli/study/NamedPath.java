package org.cqmohho.cli.study;

import java.nio.file.Files;
import java.nio.file.Path;
import org.cqmohho.cases.BadInputException;

/**
 * A flag's {@code FILE} or {@code NAME=FILE}.
 *
 * @param name empty where none was given
 */
record NamedPath(String name, Path path) {
    static NamedPath parse(String flag, String text) {
        int equals = Files.exists(Path.of(text)) ? -1 : text.indexOf('=');
        Path path = Path.of(text.substring(equals + 1));
        if (text.length() == equals + 1 || !Files.exists(path)) {
            throw new BadInputException(flag + ": there is no file '" + path + "'.");
        }
        return new NamedPath(text.substring(0, Math.max(0, equals)).strip(), path);
    }
}
