package org.cqmohho.cli.result;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.cqmohho.cases.internal.input.plans.PlanFile;

/** A plan's table. The flags of its question, if there are any, stand in one more cell of the first row. */
final class FlaggedCsv implements Closeable {
    private final CsvWriter csv;
    private final boolean hasFlags;
    private String note;

    FlaggedCsv(Writer out, List<String> columns, String flags) throws IOException {
        hasFlags = !flags.isEmpty();
        note = PlanFile.BEFORE_FLAGS + flags;
        csv = ExcelCsv.start(out, ending(columns, PlanFile.FLAGS_COLUMN));
    }

    void write(List<String> cells) {
        csv.writeRecord(ending(cells, note));
        note = "";
    }

    private List<String> ending(List<String> cells, String last) {
        if (!hasFlags) {
            return cells;
        }
        List<String> longer = new ArrayList<>(cells);
        longer.add(last);
        return longer;
    }

    @Override
    public void close() throws IOException {
        csv.close();
    }
}
