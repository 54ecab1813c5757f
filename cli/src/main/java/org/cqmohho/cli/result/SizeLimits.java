package org.cqmohho.cli.result;

import java.io.IOException;
import java.io.OutputStream;
import org.cqmohho.siting.SitingCase;

/**
 * How large the files that people mail may grow. A larger one is abridged, and says what it leaves out.
 *
 * @param wholeUpToSites a case of at most so many sites is never abridged
 */
public record SizeLimits(int wholeUpToSites, int reportBytes, int geoJsonBytes) {
    public static final SizeLimits FOR_MAIL = new SizeLimits(10_000, 5_000_000, 10_000_000);
    public static final SizeLimits NONE = new SizeLimits(Integer.MAX_VALUE, 0, 0);

    /** What writes a file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public boolean applyTo(SitingCase sitingCase) {
        return sitingCase.sites().size() > wholeUpToSites;
    }

    /** Returns the size of some content. Once that passes {@code most} it stops the writing, and returns more. */
    public static long measure(Content content, long most) throws IOException {
        Counter counter = new Counter(most);
        try {
            content.writeTo(counter);
        } catch (IOException failure) {
            if (counter.bytes <= most) {
                throw failure;
            }
        }
        return counter.bytes;
    }

    private static final class Counter extends OutputStream {
        private final long most;
        private long bytes;

        Counter(long most) {
            this.most = most;
        }

        @Override
        public void write(int oneByte) throws IOException {
            write(new byte[1], 0, 1);
        }

        @Override
        public void write(byte[] buffer, int offset, int length) throws IOException {
            bytes += length;
            if (bytes > most) {
                throw new IOException("too large");
            }
        }
    }
}
