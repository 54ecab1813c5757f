package org.cqmohho;

/** Why a solve ended. Later versions may add more. Immutable and thread-safe. */
public enum StopReason {
    /** The budget of evaluations was spent. */
    EVALUATIONS("evaluations"),
    /** The last iteration was done. */
    ITERATIONS("iterations"),
    /** The time limit was reached. */
    TIME_LIMIT("time-limit"),
    /** The front stopped changing, or no point was left to try: see {@link Front#isExhaustive()}. */
    STAGNATION("stagnation"),
    /** The caller cancelled the solve. */
    CANCELLED("cancelled"),
    /** A site search proved its answer: the best plan, the whole front, or that there is no plan. */
    PROOF("proof");

    private final String id;

    StopReason(String id) {
        this.id = id;
    }

    /** Returns the name used in result files, such as {@code time-limit}. */
    public String id() {
        return id;
    }
}
