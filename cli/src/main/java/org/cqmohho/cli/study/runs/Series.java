package org.cqmohho.cli.study.runs;

import java.util.List;

/**
 * The runs behind one row of a target's table. There is at least one.
 *
 * @param variant the settings that {@code --vary} gave the algorithm, or empty
 */
public record Series(Target target, String algorithm, String variant, List<Run> runs) {
    public String label() {
        return (algorithm + " " + variant).strip();
    }
}
