package org.cqmohho.cli.study.runs;

/** One value of a setting that {@code --vary} names. {@link Variation} has checked both, and spells them one way. */
public record VariedValue(String key, String value) {
    @Override
    public String toString() {
        return key + "=" + value;
    }
}
