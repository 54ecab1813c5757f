package org.cqmohho.cases.internal.input;

/** Hears how a reading goes, on the thread that asked for it. */
public interface ReadingListener {
    /** Stands for the share that is done, where a step cannot tell. */
    double UNKNOWN = Double.NaN;

    /** Takes a step's name, such as "Finding routes", and the share of it that is done. */
    void progress(String step, double done);

    /** Takes a likely slip in the input. */
    void warning(String message);

    /** Takes a remark on how a file was read, where a refusal leaves no summary to hold it. */
    void note(String message);
}
