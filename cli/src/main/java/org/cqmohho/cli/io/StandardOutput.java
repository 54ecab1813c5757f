package org.cqmohho.cli.io;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Standard output that remembers why it could not be written, which a PrintWriter would swallow. */
public final class StandardOutput extends OutputStream {
    private final FileOutputStream stream = new FileOutputStream(FileDescriptor.out);
    private @Nullable IOException failure;

    @Override
    public void write(int oneByte) {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        try {
            stream.write(bytes, offset, length);
        } catch (IOException refused) {
            failure = refused;
        }
    }

    /** Returns why output was lost. A pipe whose reader has left, as {@code head} does, loses nothing that is wanted. */
    public Optional<IOException> loss() {
        return failure == null || isPipe() ? Optional.empty() : Optional.of(failure);
    }

    /** The system's message for a broken pipe depends on the locale, but only pipes and their like cannot seek. */
    private boolean isPipe() {
        try {
            return stream.getChannel().position() < 0;
        } catch (IOException cannotSeek) {
            return true;
        }
    }
}
