package org.cqmohho.cases.internal.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.cqmohho.cases.internal.input.CaseFixture.CENTERS;
import static org.cqmohho.cases.internal.input.CaseFixture.SITES;
import static org.cqmohho.cases.internal.input.CaseFixture.figures;
import static org.cqmohho.cases.internal.input.CaseFixture.sheet;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.stream.Stream;
import org.cqmohho.cases.CaseData;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Coordinates;
import org.cqmohho.siting.Site;
import org.cqmohho.siting.SitingCase;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A case reads the same however it was saved. */
class SavedFormsTest {
    private static final String HEADER = "id,name,lat,lon,demand_low,demand,demand_high";
    private static final String EUROPEAN = SITES.replace(',', ';').replace('.', ',');

    private CaseFixture files;
    private List<Object> clean;

    @BeforeEach
    void readTheCleanCase(@TempDir Path folder) {
        files = new CaseFixture(folder);
        clean = figures(files.read());
    }

    @Test
    void cleanFilesGiveTheirFigures() {
        CaseData loaded = files.load(files.folder);

        Site site = loaded.sitingCase().sites().get(0);
        assertThat(site.name()).isEqualTo("Türkoğlu");
        assertThat(site.demand()).isEqualTo(Fuzzy.of(970, 1085, 1105.5));
        assertThat(site.coordinates()).contains(new Coordinates(37.39, 36.84));
        assertThat(loaded.sitingCase().centers().get(0).fixedCost()).isEqualTo(Fuzzy.of(1270.5));
        assertThat(loaded.warnings()).isEmpty();
    }

    static Stream<Arguments> quietForms() {
        return Stream.of(
                form("byte-order mark", "\ufeff" + SITES),
                argumentSet("UTF-16 with tabs", ("\ufeff" + SITES.replace(',', '\t')).getBytes(UTF_16LE)),
                argumentSet("UTF-16 without a mark", SITES.getBytes(UTF_16BE)),
                argumentSet("Turkish code page", SITES.getBytes(Charset.forName("windows-1254"))),
                form("accents apart", Normalizer.normalize(SITES, Normalizer.Form.NFD)),
                form("Windows line ends", SITES.replace("\n", "\r\n")),
                form("old Mac line ends", SITES.replace('\n', '\r')),
                form("decimal commas", EUROPEAN),
                form("thousands points", EUROPEAN.replace("1085", "1.085").replace("1105", "1.105")),
                form("thousands spaces", EUROPEAN.replace("1085", "1\u00a0085")),
                form("thousands commas", SITES.replace("1085", "\"1,085\"").replace("1105.5", "\"1,105.5\"")),
                form("separator line", "sep=;\n" + SITES.replace(',', ';')),
                form("title and empty rows", "Needs, March\n\n" + SITES.replace("\nB2", "\n,,,\n \nB2") + "\n\n"),
                form("stray spaces", SITES.replace(",", " , ")),
                form(
                        "usual names",
                        SITES.replace(HEADER, "Site ID,NAME,Latitude,lng,Demand Low,Demand (t),Max demand")),
                form("ids under the table's name", SITES.replace("id,", "Site,")),
                form("extra columns", SITES.replace("\n", ",x\n").replaceFirst(",x", ",remarks")),
                form("two header rows", SITES.replace(HEADER, "id,name,lat,lon,Demand,,\n,,,,Low,Likely,High")),
                form("row of units", SITES.replace(HEADER, HEADER + "\n,,deg,deg,t,t,t")),
                form("repeated header", SITES.replace("\nB2", "\n" + HEADER + "\nB2")),
                form("hemispheres", SITES.replace("37.39,36.84", "37.39° N,E 36.84")),
                form("triangles in one cell", """
                        id,name,lat,lon,demand
                        B1,Türkoğlu,37.39,36.84,"(970, 1085, 1105.5)"
                        B2,Pazarcık,37.49,37.3,(45.5, 60, 75)
                        B3,İslahiye Çarşı,37.03,36.63,25;30;45
                        """));
    }

    @ParameterizedTest
    @MethodSource("quietForms")
    void anOrdinaryFormReadsAsTheCleanFileDoes(byte[] sites) {
        assertThat(figures(files.with("sites.csv", sites).read())).isEqualTo(clean);
        assertThat(files.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Total,,,,1040.5,1175,1225.5          | totals row
            ,,,,1040.5,1175,1225.5               | totals row
            ,Toplam,111.9,110.8,1040.5,1175,1225 | totals row
            Source: the district office          | remark
            """)
    void aRowBelowTheTableIsLeftOutWithAWarning(String row, String warning) {
        assertThat(figures(files.with("sites.csv", SITES + row).read())).isEqualTo(clean);
        assertThat(files.warnings()).contains("sites.csv, row 5", warning);
    }

    @Test
    void geoJsonPointsReadAsATableDoes() throws IOException {
        String feature = """
                {"type": "Feature", "id": "%s", "properties": {"name": "%s", "capacity": %s, "fixed_cost": %s},
                 "geometry": {"type": "Point", "coordinates": [%s]}}""";
        files.without("centers.csv")
                .with(
                        "Centres.geojson",
                        "{\"type\": \"FeatureCollection\", \"features\": ["
                                + feature.formatted("A1", "North", 3000, 1270.5, "36.93, 37.58") + ","
                                + feature.formatted("A2", "South", "\"1240\"", 45, "37.38, 37.06, 850") + "]}");

        assertThat(figures(files.read())).isEqualTo(clean);
    }

    @Test
    void aWorkbookReadsAsItsFolderDoes() throws IOException {
        Path book = files.workbook("Flood.xlsx", workbook -> {
            sheet(workbook, "Read me", "Made in March");
            sheet(workbook, "Sites ", "Needs\n\n" + SITES);
            sheet(workbook, "CENTERS", CENTERS);
            sheet(workbook, "links", "");
            sheet(workbook, "settings", "Setting,Value\nopen,2,centers at most\nSpeed (km/h),40,50,65");
        });

        CaseData loaded = files.load(book);

        assertThat(figures(loaded.sitingCase())).isEqualTo(clean);
        assertThat(loaded.name()).isEqualTo("Flood");
        assertThat(loaded.files()).containsExactly(book);
        assertThat(loaded.sitingCase().settings().maxOpen()).isEqualTo(2);
        assertThat(loaded.sitingCase().settings().speed()).isEqualTo(Fuzzy.of(40, 50, 65));
    }

    @Test
    void aDateOrAnUncalculatedFormulaNeverPassesAsANumber() throws IOException {
        files.without("centers.csv").workbook("centers.xlsx", workbook -> {
            var sheet = sheet(workbook, "Sheet1", CENTERS);
            sheet.style(1, 4).format("d-mmm").set();
            sheet.formula(2, 4, "2*620");
        });

        assertThat(files.refusal())
                .contains("row 2, column 'capacity': a date", "row 3, column 'capacity': the formula");
    }

    @Test
    void aNumberThatReadsTwoWaysIsRefusedUntilTheUserSettlesIt() {
        files.with("sites.csv", "id;lat;lon;demand\nB1;37;36;1.250\n");

        assertThat(files.refusal()).contains("row 2, column 'demand': '1.250' may mean 1.25", "--decimal");
        assertThat(files.read("--decimal", "comma").sites().get(0).demand()).isEqualTo(Fuzzy.of(1250));
        assertThat(files.read("--decimal", "point").sites().get(0).demand()).isEqualTo(Fuzzy.of(1.25));
    }

    @Test
    void aDoubtfulCodePageIsNamedAndCanBeSettled() {
        files.with("sites.csv", "name,lat,lon,demand\nAydın,37,36,5\n".getBytes(Charset.forName("windows-1254")));

        files.read();
        assertThat(files.warnings()).contains("--encoding");
        assertThat(files.read("--encoding", "cp1254").sites().get(0).id()).isEqualTo("Aydın");
        assertThat(files.warnings()).isEmpty();
    }

    @Test
    void idsAreTextAndFallBackToNamesAndRowNumbers() {
        assertThat(ids("id,lat,lon,demand\n060750479.01,37,36,5\n007,37,36,5")).containsExactly("060750479.01", "007");
        assertThat(ids("name,lat,lon,demand\nHill,37,36,5\nDale,37,36,5")).containsExactly("Hill", "Dale");
        assertThat(ids("lat,lon,demand\n37,36,5\n\n37,36,5")).containsExactly("1", "2");
    }

    @Test
    void aChosenColumnReplacesTheUsualOneWithItsSides() {
        files.with("sites.csv", SITES.replace("\n", ",7\n").replaceFirst(",7\n", ",POP 2000\n"));

        CaseData loaded = files.load(files.folder, "--column", "sites.demand=pop2000", "--column", "sites.id=name");

        Site site = loaded.sitingCase().sites().get(0);
        assertThat(site.demand()).isEqualTo(Fuzzy.of(7));
        assertThat(site.id()).isEqualTo("Türkoğlu");
        assertThat(loaded.notes().get(1)).contains("demand = 'POP 2000'", "not read: 'id', 'demand_low'");
    }

    @Test
    void degreesMayBeInMinutesAndSeconds() {
        SitingCase read = files.with("sites.csv", "lat;lon;demand\n37°30'S;36°15'36\" W;5")
                .read();

        assertThat(read.sites().get(0).coordinates()).contains(new Coordinates(-37.5, -36.26));
    }

    @Test
    void theHashIsThatOfTheFilesOneAfterAnother() {
        String before = files.load(files.folder).sha256();

        assertThat(before).isEqualTo("84fa7e193e80c6f8aa6013cd90d103fc67b930ea85aa64a1675a11f141038301");
        assertThat(files.with("settings.properties", "open=1")
                        .load(files.folder)
                        .sha256())
                .isNotEqualTo(before);
    }

    private List<String> ids(String sites) {
        return files.with("sites.csv", sites).read().sites().stream()
                .map(Site::id)
                .toList();
    }

    private static Arguments form(String name, String text) {
        return argumentSet(name, text.getBytes(UTF_8));
    }
}
