package org.cqmohho.cases;

/**
 * Thrown when a file or a setting cannot be used as it is. The message is meant for the person who made it: it names the
 * place and the mend, and lists several faults on lines of their own.
 */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Takes a message that names the place and the mend. */
    public BadInputException(String message) {
        super(message);
    }

    /** Takes such a message, and the failure behind it. */
    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
