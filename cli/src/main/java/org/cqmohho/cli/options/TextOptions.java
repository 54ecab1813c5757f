package org.cqmohho.cli.options;

import java.util.List;
import org.cqmohho.cases.internal.input.ReadingHints;
import org.cqmohho.cases.internal.table.DecimalMark;
import org.cqmohho.cases.internal.table.Reading;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that settle doubts about text files. */
public final class TextOptions {
    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The code page of files that are not Unicode, such as windows-1254.")
    @Nullable
    String encoding;

    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            description = "point or comma: settles numbers that read two ways, such as 1,234.")
    @Nullable
    DecimalMark decimal;

    /** Starts a reading with these answers. */
    public Reading reading() {
        return new ReadingHints(encoding, decimal, null, List.of()).start();
    }
}
