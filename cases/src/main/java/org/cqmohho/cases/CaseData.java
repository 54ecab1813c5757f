package org.cqmohho.cases;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cqmohho.siting.SitingCase;

/** A case that was read from files, and how it was read. Immutable and thread-safe. Only this library implements it. */
public interface CaseData {
    /** Returns the name of the case's folder or workbook. */
    String name();

    /** Returns the setting {@code title}, which heads what is written of the case. */
    default Optional<String> title() {
        return Optional.empty();
    }

    /** Returns the setting {@code unit}: what demand counts, in the plural, such as "buckets". */
    default Optional<String> unit() {
        return Optional.empty();
    }

    /** Returns the centers, sites, links and scenarios, with the question that the settings ask. */
    SitingCase sitingCase();

    /** Returns the files that were read. */
    List<Path> files();

    /**
     * Returns the SHA-256 of those files' bytes in hexadecimal, as result.json records it. It reads them again.
     *
     * @throws BadInputException if one can no longer be read
     */
    String sha256();

    /** Returns lines that say which tables, columns and units were used. */
    List<String> notes();

    /** Returns the likely slips in the input. Show them: a case with warnings may not be the one that was meant. */
    List<String> warnings();
}
