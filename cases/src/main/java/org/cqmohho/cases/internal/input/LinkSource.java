package org.cqmohho.cases.internal.input;

import java.nio.file.Path;
import java.util.List;
import org.cqmohho.cases.internal.table.Reading;
import org.cqmohho.siting.SitingCase;

/** Works out a case's links from its places, where no table lists them. */
public interface LinkSource {
    /** What happens where the case has a links table too. */
    enum Precedence {
        /** The user has asked for this source, so the two are an error. */
        CLASHES,
        /** The source only lies in the case's folder, so the table is read, with a warning. */
        YIELDS,
        /** The table is not opened: it may be what the command writes. */
        REPLACES
    }

    Precedence precedence();

    /** Returns what messages call this source, such as its flag and file. */
    String name();

    /** Returns the files that the links rest on. */
    List<Path> files();

    /**
     * Adds at least one link, or records an error: a case without links would allow every pair.
     *
     * @param places the case without links, in which every place has coordinates
     * @param builder holds the same centers and sites, in the same order
     * @return lines for the summary
     */
    List<String> addLinks(SitingCase places, SitingCase.Builder builder, Reading reading);
}
