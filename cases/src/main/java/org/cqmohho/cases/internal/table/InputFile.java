package org.cqmohho.cases.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.text.Wording;

/** Checks that a file can be read, and shows how it starts. */
public final class InputFile {
    private static final int HEAD_BYTES = 4096;

    private InputFile() {}

    /** Returns the first bytes of a file, having checked that it is one and is within the limit. */
    public static byte[] head(Path file) {
        size(file);
        try (InputStream stream = Files.newInputStream(file)) {
            return stream.readNBytes(HEAD_BYTES);
        } catch (IOException failure) {
            throw unreadable(file, failure);
        }
    }

    /** Returns the size of a plain file within the limit, and refuses anything else. */
    public static long size(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (!attributes.isRegularFile()) {
                throw new BadInputException(file + ": a folder, pipe or device. Name a file that is saved on disk.");
            }
            if (attributes.size() > Limits.FILE_BYTES) {
                throw Limits.exceeded(
                        file.toString(),
                        Limits.FILE_BYTES,
                        "bytes",
                        "Leave out the rows and columns that are not needed.");
            }
            return attributes.size();
        } catch (IOException failure) {
            throw unreadable(file, failure);
        }
    }

    public static BadInputException unreadable(Path file, IOException failure) {
        return new BadInputException("cannot read " + file + ": " + Wording.reason(failure) + ".", failure);
    }

    public static boolean startsWith(byte[] head, int... mark) {
        byte[] bytes = new byte[mark.length];
        for (int i = 0; i < mark.length; i++) {
            bytes[i] = (byte) mark[i];
        }
        return head.length >= mark.length && Arrays.equals(head, 0, mark.length, bytes, 0, mark.length);
    }
}
