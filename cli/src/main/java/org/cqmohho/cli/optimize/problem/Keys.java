package org.cqmohho.cli.optimize.problem;

import static org.cqmohho.cases.internal.text.Wording.quote;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.Findings;

/**
 * The members of one object in problem.json, under their proper keys. Another letter case or a usual synonym is
 * understood. Any other key is an error, since ignoring it would solve another problem than the one that was meant.
 */
final class Keys {
    /** Keys for the reader alone, like those that start with an underscore. */
    private static final List<String> REMARKS = List.of(
            "name",
            "title",
            "description",
            "comment",
            "comments",
            "note",
            "notes",
            "remark",
            "remarks",
            "unit",
            "units",
            "schema");

    private final Path file;
    private final JsonValue object;
    private final String owner;
    private final Findings findings;
    private final Map<String, JsonValue> values = new HashMap<>();
    private boolean mistyped;

    /**
     * Sorts out the members.
     *
     * @param owner what a message starts with, such as "variable 'width': "
     * @param spellings for each key, its proper spelling and then its synonyms
     */
    Keys(Path file, JsonValue object, String owner, List<List<String>> spellings, Findings findings) {
        this.file = file;
        this.object = object;
        this.owner = owner;
        this.findings = findings;
        object.members().forEach((typed, value) -> {
            Optional<String> key = typed.startsWith("_") ? Optional.empty() : proper(typed, spellings);
            if (key.isPresent()) {
                if (values.put(key.get(), value) != null) {
                    error(value, quote(typed) + " gives \"" + key.get() + "\" a second time. Keep one of them.");
                }
            } else if (!typed.startsWith("_") && !REMARKS.contains(CellText.key(typed))) {
                mistyped = true;
                error(value, "unknown key " + quote(typed) + ". " + mend(typed, spellings));
            }
        });
    }

    /** The proper spelling of a word, if it is one of these. */
    static Optional<String> proper(String typed, List<List<String>> spellings) {
        return spellings.stream()
                .filter(words -> words.contains(CellText.key(typed)))
                .map(words -> words.get(0))
                .findFirst();
    }

    /** Names the word that was probably meant, or else all. */
    static String mend(String typed, List<List<String>> spellings) {
        // One slip turns "minimize" into something as near to "maximize", so a like start decides first.
        String key = CellText.key(typed);
        return spellings.stream()
                .filter(words -> words.stream().anyMatch(word -> isNear(key, word)))
                .map(words -> words.get(0))
                .reduce((one, other) -> other.regionMatches(0, key, 0, 2) ? other : one)
                .map(word -> "Did you mean \"" + word + "\"?")
                .orElse(spellings.stream()
                        .map(words -> '"' + words.get(0) + '"')
                        .collect(Collectors.joining(", ", "Use one of ", ".")));
    }

    Optional<JsonValue> get(String key) {
        return Optional.ofNullable(values.get(key));
    }

    /** Reports what is missing, unless a mistyped key has been reported and may be the cause. */
    void missing(String message) {
        if (!mistyped) {
            error(object, message);
        }
    }

    void error(JsonValue at, String message) {
        findings.error(file + ", line " + at.line() + ": " + owner + message);
    }

    private static boolean isNear(String key, String word) {
        return CellText.isNearly(key, word) || (key.length() >= 3 && word.startsWith(key));
    }
}
