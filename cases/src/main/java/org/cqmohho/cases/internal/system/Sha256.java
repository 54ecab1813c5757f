package org.cqmohho.cases.internal.system;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The SHA-256 of files' bytes, one file after another. */
public final class Sha256 {
    private final MessageDigest digest;

    public Sha256() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every JDK has SHA-256", impossible);
        }
    }

    public static String of(Path file) throws IOException {
        Sha256 sum = new Sha256();
        sum.add(file);
        return sum.hex();
    }

    public void add(Path file) throws IOException {
        byte[] buffer = new byte[1 << 16];
        try (InputStream stream = Files.newInputStream(file)) {
            for (int read; (read = stream.read(buffer)) >= 0; ) {
                digest.update(buffer, 0, read);
            }
        }
    }

    public void add(byte[] bytes) {
        digest.update(bytes);
    }

    /** Ends the sum. */
    public String hex() {
        return HexFormat.of().formatHex(digest.digest());
    }
}
