package org.cqmohho.cases.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cqmohho.cases.BadInputException;

/** The errors and warnings met while reading, so that the user sees them all at once. Not thread-safe. */
public final class Findings {
    static final int MOST_ERRORS = 50;
    private static final int MOST_WARNINGS = 30;

    private final Set<String> errors = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> usedFlags;
    private boolean warningsLeftOut;

    public Findings() {
        this(new LinkedHashSet<>());
    }

    private Findings(Set<String> usedFlags) {
        this.usedFlags = usedFlags;
    }

    /** Returns empty findings for further files, which share with these the record of the flags that were used. */
    Findings sequel() {
        return new Findings(usedFlags);
    }

    /** Records an error, and stops the reading once there are too many. */
    public void error(String message) {
        if (errors.size() == MOST_ERRORS) {
            throw new BadInputException("more than " + MOST_ERRORS + " errors in the input. The first:" + listed());
        }
        errors.add(message);
    }

    /** Records something that is allowed, but likely a slip. */
    public void warn(String message) {
        if (warnings.size() < MOST_WARNINGS) {
            warnings.add(message);
        } else {
            warningsLeftOut = true;
        }
    }

    /** Records how a file was read, where there is no doubt. */
    public void note(String message) {
        notes.add(message);
    }

    /** Records that a flag, such as {@code --encoding}, has decided how a file was read. */
    public void use(String flag) {
        usedFlags.add(flag);
    }

    public boolean hasUsed(String flag) {
        return usedFlags.contains(flag);
    }

    public int errorCount() {
        return errors.size();
    }

    /** Throws one {@link BadInputException} that lists every error, if there is any. */
    public void throwIfErrors() {
        if (errors.size() == 1) {
            throw new BadInputException(errors.iterator().next());
        }
        if (!errors.isEmpty()) {
            throw new BadInputException(errors.size() + " errors in the input:" + listed());
        }
    }

    public List<String> warnings() {
        List<String> all = new ArrayList<>(warnings);
        if (warningsLeftOut) {
            all.add("more warnings were left out. Mend these to see them.");
        }
        return all;
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    private String listed() {
        return "\n  " + String.join("\n  ", errors);
    }
}
