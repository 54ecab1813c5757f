package org.cqmohho.cases.internal.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Objects;

/** Puts texts and failures into messages: short, on one line, and the same in every locale. */
public final class Wording {
    private static final int LONGEST_QUOTE = 60;

    private Wording() {}

    /** Returns a user's text in quotes, cut short and free of control characters. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cc}", " ") + "'";
    }

    /** Returns the first {@code most} texts, quoted, and how many were left out. */
    public static String some(List<String> texts, int most) {
        String shown =
                String.join(", ", texts.stream().limit(most).map(Wording::quote).toList());
        return texts.size() > most ? shown + " and " + Figures.count(texts.size() - most) + " more" : shown;
    }

    /** Returns why a file could not be used, without Java's class names. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return Objects.requireNonNullElse(reason, "input or output failed");
    }
}
