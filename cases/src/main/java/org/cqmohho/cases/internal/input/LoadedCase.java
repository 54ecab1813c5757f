package org.cqmohho.cases.internal.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cqmohho.cases.internal.input.settings.Setting;
import org.cqmohho.cases.internal.system.Sha256;
import org.cqmohho.cases.internal.table.InputFile;
import org.cqmohho.siting.SitingCase;
import org.jspecify.annotations.Nullable;

/**
 * A case, and how it was read.
 *
 * @param name that of its folder or workbook
 * @param files what was read, in the order centers, sites, links, settings
 * @param notes a line for each table, on the columns that were used
 * @param warnings likely slips in the input
 * @param given the settings that the user gave, each with its flag or its place in a file
 * @param linkSource what gave the links in place of a table
 */
public record LoadedCase(
        String name,
        SitingCase sitingCase,
        List<Path> files,
        List<String> notes,
        List<String> warnings,
        Map<Setting, String> given,
        @Nullable LinkSource linkSource) {
    /** Returns the SHA-256 of the files' bytes, one after another, in hexadecimal. Reads them again. */
    public String sha256() {
        Sha256 sum = new Sha256();
        for (Path file : files) {
            try {
                sum.add(file);
            } catch (IOException failure) {
                throw InputFile.unreadable(file, failure);
            }
        }
        return sum.hex();
    }
}
