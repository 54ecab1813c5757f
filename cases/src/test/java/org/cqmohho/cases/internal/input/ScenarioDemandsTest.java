package org.cqmohho.cases.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cqmohho.cases.internal.input.CaseFixture.flags;
import static org.cqmohho.cases.internal.input.CaseFixture.needs;
import static org.cqmohho.cases.internal.input.CaseFixture.sheet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cqmohho.cases.CaseData;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.SitingCase;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A tilde ends a row. */
class ScenarioDemandsTest {
    private static final String SITES = "id,name,lat,lon~B1,Ash,37.39,36.84~B2,Birch,37.49,37.3~B3,Cedar,37.03,36.63";
    private static final String SCENARIOS =
            "scenario,site,demand,probability~flood,B1,400,3~flood,B2,150,3~storm,B2,900,1";
    private static final List<String> NEEDS = List.of("flood 0.75: B1=400 B2=150", "storm 0.25: B2=900");

    private CaseFixture files;

    @BeforeEach
    void writeSites(@TempDir Path folder) {
        files = new CaseFixture(folder).withRows("sites.csv", SITES);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            scenario,site,demand,probability~flood,B1,400,3~storm,B2,900,1~flood,B2,150,    |
            Event;Location;Need;Weight~flood;Ash;400,0;0,75~flood;birch;150;0,75~storm;B2;900;0,25 |
            scenario,id,demand,probability~flood,B1,400,75%~flood,B2,150,0.75~storm,B2,900,1/4 |
            id,scenario,town,demand,prob (%)~1,flood,B1,400,75~2,flood,B2,150,75~3,storm,B2,900,25 |
            run,site,tents,p~flood,B1,400,3~flood,B2,150,3~storm,B2,900,1 | --column scenarios.scenario=run --column scenarios.demand=tents --column scenarios.probability=p
            site,flood,storm~B1,400,0~B2,150,900~B3,-,~probability,3,1                       |
            ,region,flood,storm,Total~probability,,3,1,4~B1,north,400,,400~B2,east,150,900,1050 |
            id,lat,lon,size,Demand (flood),Demand (storm)~B1,1,2,7,400,~B2,1,2,8,150,900~Probability,,,,3,1 |
            Needs by disaster~,flood,storm~B1,400,0~B2,150,900~probability,3,1               |
            flood,storm~B1,400,0~B2,150,900~probability,3,1                                  |
            ,B1,B2,probability~flood,400,150,3~storm,0,900,1                                 |
            scenario,probability,B1,B2,B3~flood,3,400,150,0~storm,1,,900,                    |
            item,scenario,site,demand,probability~tents,flood,B3,7,3~RICE.,flood,B1,400,~rice,flood,B2,150,~,storm,B2,900,1 | --item rice
            item,scenario,site,demand,probability~1,flood,B1,400,3~2,flood,B2,150,3~3,storm,B2,900,1 |
            """)
    void everyLayoutOfTheTableGivesTheSameScenarios(String rows, @Nullable String flags) {
        assertThat(needs(files.readWith("scenarios.csv", rows, flags(flags)))).isEqualTo(NEEDS);
        assertThat(files.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id,lat,lon,scenario,demand,probability~B1,37.3,36.8,flood,400,3~B2,37.4,37.3,flood,150,3~B2,37.40,37.3,storm,900,1~B3,37,36.6,,, |
            site,lat,lon,scenario,demand~B1,37.3,36.8,flood,400~B2,37.4,37.3,flood,150~B2,,,storm,900~B3,37,36.6,,0 | scenario,probability~flood,3~storm,1
            id,lat,lon,demand_flood,demand_storm~B1,37.3,36.8,400,0~B2,37.4,37.3,150,900~B3,37,36.6,0,0 | id,probability~flood,3~storm,1
            id,lat,lon,population,flood,storm~B1,37.3,36.8,5,400,~B2,37.4,37.3,6,150,900~B3,37,36.6,7,, | scenario,year,weight~flood,1999,3~storm,2004,1
            id,lat,lon,demand~B1,37.3,36.8,1~B2,37.4,37.3,2~B3,37,36.6,3 | scenario,site,demand,probability~flood,B1,400,3~flood,B2,150,3~storm,B2,900,1
            """)
    void theSitesTableMayHoldTheDemands(String sites, @Nullable String scenarios) {
        SitingCase read = files.withRows("scenarios.csv", scenarios).readWith("sites.csv", sites);

        assertThat(needs(read)).isEqualTo(NEEDS);
        assertThat(read.sites()).extracting(site -> site.demand().likely()).containsExactly(300.0, 337.5, 0.0);
        assertThat(files.warnings()).isEmpty();
    }

    @Test
    void scenariosWithCoordinatesNeedNoTableOfSites() throws IOException {
        files.without("sites.csv");

        SitingCase read =
                files.readWith("scenarios.csv", "scenario,lat,lon,demand~a,37.3,36.8,4~b,37.4,37.3,5~b,37.3,36.8,6");

        assertThat(needs(read)).containsExactly("a 0.5: 1=4", "b 0.5: 1=6 2=5");
    }

    @Test
    void aWorkbookHoldsThemAsSheets() throws IOException {
        Path workbook = files.workbook("case.xlsx", book -> {
            sheet(book, "Centers", CaseFixture.CENTERS);
            sheet(book, "Settings", "busy (%),0.4").style(0, 1).format("0.0%").set();
            sheet(book, "Sites", SITES.replace('~', '\n'));
            sheet(book, "Scenarios", SCENARIOS.replace('~', '\n'));
            sheet(book, "Damage", "scenario,center,surviving (%)\nstorm,A2,0.5\nflood,A2,25")
                    .style(1, 2)
                    .format("0%")
                    .set();
        });

        SitingCase read = files.load(workbook).sitingCase();

        assertThat(needs(read)).isEqualTo(NEEDS);
        assertThat(List.of(read.surviving(1, 1), read.surviving(0, 1))).containsExactly(0.5, 0.25);
        assertThat(read.question().busy()).hasValue(0.4);
    }

    @Test
    void theAttributesOfAGisFileMayHoldThem() {
        String feature = "{'type':'Feature','geometry':{'type':'Point','coordinates':[37,37.3]},'properties':%s}";
        String features = String.join(
                ",",
                feature.formatted("{'fid':1,'site':'B1','flood':400,'storm':null}"),
                feature.formatted("{'fid':2,'site':'B2','flood':150,'storm':900}"));
        files.with("hazard.geojson", ("{'type':'FeatureCollection','features':[" + features + "]}").replace('\'', '"'));

        SitingCase read =
                files.read("--scenarios", files.folder.resolve("hazard.geojson").toString());

        assertThat(needs(read)).containsExactly("flood 0.5: B1=400 B2=150", "storm 0.5: B2=900");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            scenario,site,demand_low,demand,demand_high~flood,B1,3,4,6~storm,B1,,5,
            scenario,site,demand~flood,B1,(3,4,6)~storm,B1,5
            site,flood_low,flood,flood_high,storm~B1,3,4,6,5
            site,storm,demand_flood_high,demand_flood_low,demand_flood~B1,5,6,3,4
            site,flood,,,storm~,low,likely,high,~B1,3,4,6,5
            """)
    void aDemandMayBeFuzzy(String rows) {
        SitingCase read = files.readWith("scenarios.csv", rows);

        assertThat(read.demand(read.scenarioIndex("flood"), 0)).isEqualTo(Fuzzy.of(3, 4, 6));
        assertThat(read.demand(read.scenarioIndex("storm"), 0)).isEqualTo(Fuzzy.of(5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            scenario,site,demand (kg)~flood,B1,400~storm,B1,2000
            site,flood (kg),storm (t)~B1,400,2
            """)
    void capacitiesAndDemandsAreReadInOneUnit(String rows) {
        SitingCase read = files.withRows("centers.csv", "id,lat,lon,capacity (t)~A1,37.5,36.9,3")
                .readWith("scenarios.csv", rows);

        assertThat(read.centers().get(0).capacity()).contains(Fuzzy.of(3000));
        assertThat(needs(read)).containsExactly("flood 0.5: B1=400", "storm 0.5: B1=2000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            scenario,site,demand,probability~flood,B1,400,1~calm,,,9                  |
            scenario,site,item,demand,probability~flood,B1,rice,400,1~calm,B1,tents,2,9 | --item rice
            """)
    void aScenarioThatNeedsNothingKeepsItsProbability(String rows, @Nullable String flags) {
        assertThat(needs(files.readWith("scenarios.csv", rows, flags(flags))))
                .containsExactly("flood 0.1: B1=400", "calm 0.9:");
    }

    @Test
    void aMatrixOfNumberedSitesReplacesTheirOwnDemands() {
        files.withRows("sites.csv", "id,lat,lon,demand~1,37.3,36.8,7~2,37.4,37.3,8");

        assertThat(needs(files.readWith("scenarios.csv", "id,flood,storm~1,400,0~2,150,900")))
                .containsExactly("flood 0.5: 1=400 2=150", "storm 0.5: 2=900");
    }

    @Test
    void aTableOfStruckSitesLeavesTheDemandsToTheSites() {
        SitingCase read =
                files.with("sites.csv", CaseFixture.SITES).readWith("scenarios.csv", "scenario,site~a,B2~b,B2~b,B3");

        assertThat(needs(read)).containsExactly("a 0.5: B2=60", "b 0.5: B2=60 B3=30");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            scenario,site,demand~a,B9,4                     | scenarios.csv, row 2, column 'site': 'B9' is no site of this case. Use an id
            scenario,site,demand~a,B1,4~,B2,5               | row 3, column 'scenario': empty. Name the scenario in each of its rows.
            scenario,site,demand~a,B1,                      | row 2, column 'demand': empty. Give the demand, or delete the row
            scenario,site,demand~a,B1,-4                    | row 2, column 'demand': '-4' is negative
            scenario,site,demand~a,B1,4~b,B1,4~a,B1,5       | row 4: what 'B1' needs in 'a' is in row 2 too. Keep one row
            scenario,site,kind,demand~a,B1,x,4~a,B1,y,5     | say --column scenarios.item=HEADER and --item NAME.
            scenario,site,demand,prob~a,B1,4,.2~a,B2,4,.3   | row 3, column 'prob': 'a' has the probability 0.3 here, and 0.2 in scenarios.csv, row 2
            scenario,site,demand,prob~a,B1,4,.2~b,B2,4,     | row 3: 'b' has no probability, though 'a' has one
            scenario,site,demand,prob~a,B1,4,0              | row 2, column 'prob': 'a' cannot happen at a probability of '0'
            scenario,site,demand,prob~a,B1,4,0/0            | row 2, column 'prob': '0/0'
            scenario,site,item,demand~a,B1,rice,4~a,B2,oil,5 | holds 'rice', 'oil', and a case has one kind of goods. Choose with --item NAME.
            scenario,site,tents~a,B1,4                      | no column 'demand' among 'scenario', 'site', 'tents'
            storm,site,demand~a,B1,4                        | no column 'scenario' among
            storm,site,tents~a,B1,4                         | --column scenarios.scenario=HEADER --column scenarios.demand=HEADER
            year,site,tents~1999,B1,4~2004,B2,5             | --column scenarios.scenario=HEADER
            site,wave,tents~B1,1,4~B2,2,5~B1,2,5            | If a column tells which scenario a row is of
            site,water (l),rice (kg)~B1,4,5                 | their units measure different things
            scenario,site,demand                            | no scenario needs anything
            scenario,probability~a,1                        | no column 'site' among
            scenario,B1,B9~a,4,5                            | row 1: 'B9' is no site of this case
            ,B1,B2~B1,4,5~B2,4,5                            | Write 'site' or 'scenario' in the corner
            probability,B1,B2~0.2,4,5~0.8,4,5               | no column 'site'
            site,a,a~B1,4,5                                 | columns 2 and 3 are both headed 'a'
            site,a,b~B1,4,#REF!                             | row 2, column 'b': #REF! is a formula that failed
            site,a,b~B1,4,many~B2,4,5                       | row 2, column 'b': 'many' is not a number
            """)
    void aFaultInTheScenariosIsRefusedWithItsPlace(String rows, String message) {
        assertThat(files.withRows("scenarios.csv", rows).refusal()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            id,lat,lon,scenario,demand~B1,37,36,a,4~B1,38,36,b,5 |  | row 3, column 'lat': '38' differs from '37' in row 2
            id,lat,lon,scenario,demand~B1,37,36,a,4~B2,37,36,,5  |  | row 3, column 'scenario': empty
            id,lat,lon,scenario~B1,37,36,a~B1,37,36,b            |  | no column 'demand'
            id,lat,lon,item,demand~B1,37,36,rice,4~B2,37,36,oil,5 | | Choose with --item NAME
            id,lat,lon,scenario,demand~B1,37,36,a,4~B1,37,36,b,5 | scenario,site,demand~a,B1,4 | another table gives the scenarios' demands too
            id,lat,lon,scenario,demand~B1,37,36,a,4~B1,37,36,c,5 | scenario,probability~a,1~b,1 | 'c' is no scenario
            id,lat,lon,flood,strom~B1,37,36,4,5 | scenario,probability~flood,1~storm,1 | row 3: 'storm' has no
            id,lat,lon,demand_2020,demand_2030~B1,37,36,4,5      |  | no column 'demand'
            """)
    void aFaultInTheSitesScenariosIsRefused(String sites, @Nullable String scenarios, String message) {
        assertThat(files.withRows("sites.csv", sites)
                        .withRows("scenarios.csv", scenarios)
                        .refusal())
                .contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            scenarios.csv | scenario,site,demand~Flood,B1,4~flood,B2,5     | 'flood' and 'Flood' are read as two scenarios
            scenarios.csv | scenario,site,demand~a,B1,4~a,B2,0             | row 3, column 'demand': a site that is listed with 0
            scenarios.csv | scenario,site,demand~a,B1,4~Total,,4           | row 3: looks like a totals row
            scenarios.csv | scenario,site,demand,urgency~a,B1,4,2          | a site has one urgency in all scenarios
            scenarios.csv | scenario,site,demand,probabilty~a,B1,4,2       | column 'probabilty' is not read
            scenarios.csv | wave,site,tents~1,B1,4~2,B2,5                  | column 'wave' is read as the demands of a scenario
            sites.csv     | id,lat,lon,demand_oil,demand_rice~B1,37,36,4,5 | 'demand_oil', 'demand_rice' are read as scenarios
            """)
    void aDoubtGetsAWarning(String file, String rows, String warning) {
        assertThat(files.readWith(file, rows).scenarios()).isNotEmpty();
        assertThat(files.warnings()).contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            scenarios.csv  | scenario,remark~base,as in the budget~growth,to be done
            damage.csv     | building,grade~school,3
            damage.geojson | {"type":"FeatureCollection","features":[{"type":"Feature","properties":{"scenario":"a"},"geometry":{"type":"Point","coordinates":[37,37]}}]}
            damage.zip     | photographs
            sites.csv      | item,scenario,id,lat,lon,demand~1,base,B1,37,36,4~2,base,B2,37,37,5
            links.csv      | center,site,distance,scenario~A1,B1,30,base~A1,B2,40,base
            """)
    void aNamesakeLeavesACaseWithoutScenarios(String file, String rows) {
        CaseData read =
                files.with("sites.csv", CaseFixture.SITES).withRows(file, rows).load(files.folder);

        assertThat(read.sitingCase().scenarios()).isEmpty();
        assertThat(read.files()).noneMatch(path -> path.getFileName().toString().matches("(scenarios|damage).*"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id,lat,lon,item,demand~B1,37.3,36.8,oil,9~B1,37.3,36.8,rice,4~B2,37.4,37.3,rice,5~B3,37,36.6,oil,6 |
            id,lat,lon,item,demand~B1,37.3,36.8,rice,4~B2,37.4,37.3,rice,5~B3,37,36.6,oil,6 | center,site,km~A1,B1,40~A1,B2,45~A1,B3,70
            id,lat,lon,item,demand~B1,37.3,36.8,rice,4~B2,37.4,37.3,rice,5~B3,37,36.6,oil,6 | km,B1,B2,B3~A1,40,45,70~A2,70,45,70
            """)
    void anItemPicksItsRowsOfTheSitesAndCenters(String sites, @Nullable String links) {
        files.withRows("centers.csv", "id,lat,lon,item,capacity~A1,37.5,36.9,oil,1~A1,37.5,36.9,rice,2~A2,37,37.3,,3");

        SitingCase read = files.withRows("links.csv", links).readWith("sites.csv", sites, "--item", "rice");

        assertThat(read.sites()).extracting(site -> site.demand().likely()).containsExactly(4.0, 5.0);
        assertThat(read.centers())
                .extracting(center -> center.capacity().orElseThrow().likely())
                .containsExactly(2.0, 3.0);
        assertThat(files.refusal("--item", "salt")).contains("'oil', 'rice', but not 'salt' (--item)");
    }
}
