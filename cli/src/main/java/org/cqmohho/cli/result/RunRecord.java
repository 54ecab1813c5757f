package org.cqmohho.cli.result;

import java.util.List;
import java.util.Map;
import org.cqmohho.cases.internal.text.Figures;

/**
 * How an {@link Outcome} came about, so that the run can be repeated.
 *
 * @param arguments the command line, after the program's name
 * @param inputHash the SHA-256 of the input files
 * @param search the search's settings by their names in result.json: numbers, booleans or text
 */
public record RunRecord(
        List<String> arguments,
        String inputHash,
        String algorithm,
        long seed,
        String kernels,
        Map<String, Object> search,
        SearchEnd end) {
    /** Says in one line how the search ran. */
    public String describe() {
        return algorithm + ", seed " + seed + ", " + kernels + " kernels: "
                + Figures.count(end.evaluations(), "evaluation") + " in "
                + Figures.brief(Math.ceil(end.seconds() * 100) / 100) + " s (stopped by: "
                + end.reason().id() + ")";
    }
}
