package org.cqmohho.cli.options;

import java.nio.charset.Charset;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.table.CodePages;
import org.cqmohho.cases.internal.table.DecimalMark;
import org.cqmohho.cases.internal.table.Findings;
import org.cqmohho.cases.internal.table.Reading;
import org.cqmohho.cases.internal.text.Wording;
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
        return new Reading(encoding == null ? null : charset(encoding), decimal, new Findings());
    }

    private static Charset charset(String name) {
        Charset charset = CodePages.named(name);
        if (charset == null) {
            throw new BadInputException("--encoding " + Wording.quote(name)
                    + " is unknown. Use a name such as windows-1252, ISO-8859-9, GBK or Shift_JIS.");
        }
        return charset;
    }
}
