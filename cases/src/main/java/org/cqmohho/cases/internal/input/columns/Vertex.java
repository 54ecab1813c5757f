package org.cqmohho.cases.internal.input.columns;

import java.util.List;

/** A corner of a fuzzy number. A plain field has only the likely one. */
enum Vertex {
    LOW("_low"),
    LIKELY(""),
    HIGH("_high");

    final String suffix;

    Vertex(String suffix) {
        this.suffix = suffix;
    }

    /** Returns the words that mark this vertex, before or after a field's name. */
    List<String> words() {
        return switch (this) {
            case LOW -> List.of("low", "lower", "lo", "min", "minimum");
            case LIKELY -> List.of("likely", "mostlikely", "mode", "mid", "medium", "expected");
            case HIGH -> List.of("high", "upper", "hi", "max", "maximum");
        };
    }
}
