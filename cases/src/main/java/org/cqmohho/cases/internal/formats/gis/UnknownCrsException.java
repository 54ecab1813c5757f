package org.cqmohho.cases.internal.formats.gis;

import org.jspecify.annotations.Nullable;

/** A coordinate system that cannot be used. The message says which and why, without a full stop. */
public final class UnknownCrsException extends Exception {
    private static final long serialVersionUID = 1L;

    UnknownCrsException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
