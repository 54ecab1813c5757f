package org.cqmohho.cases.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cqmohho.cases.internal.input.CaseFixture.distances;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.SitingCase;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What ECMA-376 allows in a sheet. These workbooks are written as XML, since no one library writes it all. */
class WorkbookCellsTest {
    private static final String HEADER = row(text("id"), text("lat"), text("lon"), text("capacity"));
    private static final String PLACE = number(37) + number(37);

    private CaseFixture files;
    private String calculation = "";
    private String namespace = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private String format = "General";
    private String merges = "";

    @BeforeEach
    void writeACleanCase(@TempDir Path folder) throws IOException {
        files = new CaseFixture(folder).without("centers.csv");
    }

    @Test
    void aStrictWorkbookIsRead() throws IOException {
        namespace = "http://purl.oclc.org/ooxml/officeDocument/relationships";
        write("centers", HEADER + row(text("A1"), PLACE, number(5), "<c t='d'><v>2024-03-01T00:00:00</v></c>"));
        write(
                "links",
                row(text("center"), text("site"), text("hours"))
                        + row(text("A1"), text("B1"), "<c t='d'><v>01:30:00</v></c>"));
        assertThat(files.read().delivery(0, 0).orElseThrow().hours()).isEqualTo(Fuzzy.of(1.5));
    }

    @Test
    void aMergedCellStandsInEachOfItsRows() throws IOException {
        files.with("centers.csv", CaseFixture.CENTERS);
        merges = "A1:C1 A3:A4 A5:A6 B5:B6 C5:C6";
        write(
                "links",
                row(text("Distance"))
                        + row(text("center"), text("site"), text("km"))
                        + row(text("A1"), text("B1"), number(30))
                        + row(text("hidden"), text("B2"), number(45))
                        + row(text("A2"), text("B3"), number(86))
                        + row("<c/>"));
        assertThat(distances(files.read())).containsExactly(30.0, 45.0, -1.0, -1.0, -1.0, 86.0);
        assertThat(files.warnings()).isEmpty();
    }

    @Test
    void aMergedAmountIsWarnedOf() throws IOException {
        merges = "D2:D3";
        write("centers", HEADER + row(text("A1"), PLACE, number(500)) + row(text("A2"), PLACE));
        assertThat(files.read().centers().get(1).capacity()).contains(Fuzzy.of(500));
        assertThat(files.warnings()).contains("merged cells D2:D3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <c><f>2*3</f></c>                         |                    | '=2*3' has no saved value
            <c><f>2*3</f><v></v></c>                  |                    | '=2*3' has no saved value
            <c t='str'><f>B1</f></c>                  |                    | '=B1' has no saved value
            <c><f>2*3</f><v>0</v></c>                 | fullCalcOnLoad='1' | '=2*3' has no saved value
            <c t='e'><f>1/0</f><v>#DIV/0!</v></c>     |                    | #DIV/0! is a formula that failed
            <c t='e'><v>#N/A</v></c>                  |                    | #N/A is a formula that failed
            <c t='b'><v>1</v></c>                     |                    | 'true' is not a number
            """)
    void aCellWithoutANumberNeverPassesAsOne(String cell, String calculation, String message) throws IOException {
        this.calculation = Objects.toString(calculation, "");
        write("centers", HEADER + row(text("A1"), PLACE, cell));
        assertThat(files.refusal()).contains("row 2, column 'capacity'", message);
    }

    @Test
    void aFormulaMayGiveZeroOrNothing() throws IOException {
        calculation = "fullCalcOnLoad='1'";
        write(
                "centers",
                HEADER
                        + row(text("A1"), PLACE, "<c><f>1-1</f><v>0</v></c>")
                        + row(text("A2"), PLACE, "<c><f t='shared' si='0'/><v>6</v></c>")
                        + row(text("A3"), PLACE, "<c t='str'><f>\"\"</f><v></v></c>"));
        assertThat(files.read().centers())
                .extracting(Center::capacity)
                .containsExactly(Optional.of(Fuzzy.ZERO), Optional.of(Fuzzy.of(6)), Optional.empty());
        assertThat(files.warnings()).contains("'=1-1' is read as 0, but may never have been calculated");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<c t='e'><v>#REF!</v></c>", "<c><f>A1&amp;1</f></c>"})
    void aFormulaThatGivesNoIdIsRefused(String id) throws IOException {
        write("centers", HEADER + row(id, PLACE, number(5)));
        assertThat(files.refusal()).contains("row 2, column 'id'", "formula");
    }

    @Test
    void aFailedLookUpAmongLinksIsWarnedOf() throws IOException {
        files.with("centers.csv", CaseFixture.CENTERS);
        write("links", row("<c/>", text("B1"), text("B2")) + row(text("A1"), number(30), "<c t='e'><v>#N/A</v></c>"));
        assertThat(files.read().delivery(0, 1)).isEmpty();
        assertThat(files.warnings()).contains("row 2, column 'B2': #N/A");
    }

    @Test
    void escapesAndRunsAreJoinedWithoutReadingAids() throws IOException {
        String runs = "<c t='inlineStr'><is><r><t>A_x0020_</t></r><r><t>_x005F_x0031__x000D_</t></r>"
                + "<rPh><t>aid</t></rPh></is></c>";
        write("centers", HEADER + row(runs, PLACE, number(5)));
        assertThat(files.read().centers().get(0).id()).isEqualTo("A _x0031_");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            000             | 7       | 007
            "D-"00          | 7       | D-07
            00\\-000        | 1234    | 01-234
            0000.00         | 479.1   | 0479.10
            0.00            | 7       | 7
            `#,##0`         | 1234    | 1234
            [Red]000;-000   | 12345   | 12345
            """)
    void anIdIsReadAsItIsShownAndAnAmountAsItIsStored(String format, double value, String id) throws IOException {
        this.format = format;
        String cell = "<c s='1'><v>" + value + "</v></c>";
        write("centers", HEADER + row(cell, PLACE, cell));
        SitingCase read = files.readWith("links.csv", "center,site~" + Figures.plain(value) + ",B1");
        assertThat(read.centers().get(0).id()).isEqualTo(id);
        assertThat(read.centers().get(0).capacity()).contains(Fuzzy.of(value));
    }

    @Test
    void aUnitInANumberFormatIsHonoured() throws IOException {
        format = "0.0\" mi\"";
        files.with("centers.csv", CaseFixture.CENTERS);
        write("links", row("<c/>", text("B1"), text("B2")) + row(text("A1"), "<c s='1'><v>20.125</v></c>", number(45)));
        assertThat(distances(files.read()).subList(0, 2)).containsExactly(20.125 * 1.609344, 45.0);
    }

    private void write(String table, String rows) throws IOException {
        String merged = merges.isEmpty() ? "" : "<mergeCell ref='" + merges.replace(" ", "'/><mergeCell ref='") + "'/>";
        String relationship = "<Relationship Id='%s' Type='" + namespace + "/%s' Target='%s'/>";
        files.withZip(
                table + ".xlsx",
                Map.of(
                        "[Content_Types].xml",
                        "<Types/>",
                        "xl/workbook.xml",
                        "<workbook xmlns:r='" + namespace + "'><sheets><sheet name='Sheet1' r:id='a'/></sheets><calcPr "
                                + calculation + "/></workbook>",
                        "xl/_rels/workbook.xml.rels",
                        "<Relationships>" + relationship.formatted("a", "worksheet", "/xl/one.xml")
                                + relationship.formatted("b", "styles", "styles.xml") + "</Relationships>",
                        "xl/styles.xml",
                        "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='" + format
                                + "'/></numFmts><cellXfs><xf/><xf numFmtId='164'/></cellXfs></styleSheet>",
                        "xl/one.xml",
                        "<worksheet><sheetData>" + rows + "</sheetData><mergeCells>" + merged
                                + "</mergeCells></worksheet>"));
    }

    private static String row(String... cells) {
        return "<row>" + String.join("", cells) + "</row>";
    }

    private static String text(String text) {
        return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    private static String number(int value) {
        return "<c><v>" + value + "</v></c>";
    }
}
