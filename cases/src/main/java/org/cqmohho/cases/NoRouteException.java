package org.cqmohho.cases;

/** Thrown when the files are sound, but the roads join no center to any site, so that there can be no plan. */
public final class NoRouteException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Takes a message that names the roads. */
    public NoRouteException(String message) {
        super(message);
    }
}
