package org.cqmohho.cases.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cqmohho.cases.internal.table.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
    private static final int UNPACKED_SIZE_IN_ZIP_ENTRY = 24;

    @TempDir
    Path folder;

    @Test
    void aHugeFileIsRefusedUnread() throws IOException {
        CaseFixture files = new CaseFixture(folder);
        try (RandomAccessFile sparse =
                new RandomAccessFile(folder.resolve("sites.csv").toFile(), "rw")) {
            sparse.setLength(Limits.FILE_BYTES + 1);
        }

        assertThat(files.refusal()).startsWith("sites.csv: more than the limit of 4,294,967,296 bytes");
    }

    @Test
    void aWorkbookThatUnpacksTooLargeIsRefused() throws IOException {
        CaseFixture files = new CaseFixture(folder);
        byte[] zip = Files.readAllBytes(
                files.workbook("links.xlsx", book -> CaseFixture.sheet(book, "links", "center,site\nA1,B1")));
        int lastEntry = new String(zip, ISO_8859_1).lastIndexOf("PK\1\2");
        ByteBuffer.wrap(zip)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(lastEntry + UNPACKED_SIZE_IN_ZIP_ENTRY, Integer.MAX_VALUE);

        assertThat(files.with("links.xlsx", zip).refusal()).contains("links.xlsx", "1,073,741,824 bytes unpacked");
    }

    @Test
    void aLongCellOrRowIsRefused() {
        CaseFixture files = new CaseFixture(folder);

        assertThat(files.with("sites.csv", CaseFixture.SITES.replace("Pazarcık", "x".repeat(Limits.CELL_CHARS + 1)))
                        .refusal())
                .contains("row 3, column 2: more than the limit of 100,000 characters");
        assertThat(files.with("sites.csv", CaseFixture.SITES + ",".repeat(Limits.COLUMNS))
                        .refusal())
                .contains("row 5: more than the limit of 1,000,100 columns");
        assertThat(files.with("sites.csv", "demand" + ",x".repeat(Limits.NAMED_COLUMNS))
                        .refusal())
                .contains("row 1: more than the limit of 16,384 columns");
    }

    @Test
    void aMatrixMayBeWiderThanOtherTables() {
        int sites = Limits.NAMED_COLUMNS + 1;
        String ids = IntStream.rangeClosed(1, sites).mapToObj(id -> "," + id).collect(Collectors.joining());
        CaseFixture files = new CaseFixture(folder)
                .with("sites.csv", "demand" + "\n1".repeat(sites))
                .with("links.csv", ids + "\nA2" + ",7.5".repeat(sites));

        assertThat(files.read().delivery(1, sites - 1).orElseThrow().distance()).isEqualTo(7.5);
    }
}
