package org.cqmohho.cases.internal.table;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cqmohho.cases.BadInputException;
import org.jspecify.annotations.Nullable;

/** A text file whose encoding is settled. A byte-order mark stays in the text, where cleaning drops it. */
public final class TextFile {
    private static final int BUFFER_CHARS = 1 << 14;

    private final Path path;
    private final Charset charset;

    private TextFile(Path path, Charset charset) {
        this.path = path;
        this.charset = charset;
    }

    /** Unicode shows itself, so the user's encoding applies only to other files, and a case may mix both. */
    public static TextFile open(Path path, Reading reading) {
        byte[] head = InputFile.head(path);
        Charset unicode = markedUnicode(head);
        if (unicode != null) {
            return new TextFile(path, unicode).checked("Save it again as UTF-8.");
        }
        if (isBinary(head)) {
            throw new BadInputException(path + ": not a text file. Save it as CSV or .xlsx.");
        }
        TextFile utf8 = new TextFile(path, StandardCharsets.UTF_8);
        if (utf8.isValid()) {
            return utf8;
        }
        reading.findings().use("--encoding");
        Charset given = reading.encoding();
        Charset legacy = given != null ? given : CodePages.guess(path, reading.findings());
        return new TextFile(path, legacy).checked("Name its code page with --encoding, or save it as UTF-8.");
    }

    public Path path() {
        return path;
    }

    /** Opens the text after any byte-order mark. */
    public Reader reader() throws IOException {
        boolean marked;
        try (Reader probe = rawReader()) {
            marked = probe.read() == '\ufeff';
        }
        Reader reader = rawReader();
        if (marked && reader.read() < 0) {
            reader.close();
            throw new IOException("it changed while it was read");
        }
        return reader;
    }

    /** Returns up to {@code chars} from the start. */
    public String head(int chars) {
        try (Reader reader = reader()) {
            StringBuilder head = new StringBuilder();
            char[] buffer = new char[Math.min(chars, BUFFER_CHARS)];
            for (int read; head.length() < chars && (read = reader.read(buffer)) >= 0; ) {
                head.append(buffer, 0, read);
            }
            return head.substring(0, Math.min(chars, head.length()));
        } catch (IOException failure) {
            throw InputFile.unreadable(path, failure);
        }
    }

    /** Returns whether this is the first character after any spaces. */
    public boolean startsWith(char first) {
        return head(64).stripLeading().indexOf(first) == 0;
    }

    private Reader rawReader() throws IOException {
        return new InputStreamReader(Files.newInputStream(path), charset.newDecoder());
    }

    private TextFile checked(String mend) {
        if (!isValid()) {
            throw new BadInputException(path + ": not valid " + charset.name() + " text. " + mend);
        }
        return this;
    }

    private boolean isValid() {
        try (Reader reader = rawReader()) {
            char[] buffer = new char[BUFFER_CHARS];
            int read = 0;
            while (read >= 0) {
                read = reader.read(buffer);
            }
            return true;
        } catch (CharacterCodingException invalid) {
            return false;
        } catch (IOException failure) {
            throw InputFile.unreadable(path, failure);
        }
    }

    private static @Nullable Charset markedUnicode(byte[] head) {
        if (InputFile.startsWith(head, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (InputFile.startsWith(head, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        }
        if (InputFile.startsWith(head, 0xFF, 0xFE) || hasZerosOnlyAt(head, 1)) {
            return StandardCharsets.UTF_16LE;
        }
        if (InputFile.startsWith(head, 0xFE, 0xFF) || hasZerosOnlyAt(head, 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return InputFile.startsWith(head, 0xEF, 0xBB, 0xBF) ? StandardCharsets.UTF_8 : null;
    }

    /** A table is mostly digits and separators, so in UTF-16 most bytes on one side are zero. */
    private static boolean hasZerosOnlyAt(byte[] head, int parity) {
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        return zeros[parity] > head.length / 4 && zeros[1 - parity] <= zeros[parity] / 10;
    }

    /** Zeros and escapes do not count: exports pad and colour text with them. */
    private static boolean isBinary(byte[] head) {
        int controls = 0;
        int zeros = 0;
        for (byte b : head) {
            zeros += b == 0 ? 1 : 0;
            controls += b > 0 && b < ' ' && "\t\n\f\r\032\033".indexOf(b) < 0 ? 1 : 0;
        }
        return controls > 1 + head.length / 50 || zeros > head.length * 0.9;
    }
}
