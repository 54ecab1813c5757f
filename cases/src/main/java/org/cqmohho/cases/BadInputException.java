package org.cqmohho.cases;

/** Bad arguments or input: exit 2. The message is shown as it is, so it names the place and the mend. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
