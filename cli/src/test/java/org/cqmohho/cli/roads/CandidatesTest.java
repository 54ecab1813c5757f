package org.cqmohho.cli.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cqmohho.cli.roads.Sketch.ROAD;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cqmohho.cases.CaseLoader;
import org.cqmohho.cli.planning.Desk;
import org.cqmohho.cli.planning.Desk.Answer;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Coordinates;
import org.cqmohho.siting.SitingCase;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The setting {@code candidates}. The usual case has three sites, 11 km apart in a row, and no centers. */
class CandidatesTest {
    private Desk desk;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        desk = new Desk(folder);
        desk.write("sites.csv", "id,name,lat,lon,demand\na,Albi,0.5,25,1\nb,Blois,0.5,25.1,1\nc,Caen,0.5,25.2,1\n");
    }

    @Test
    void theSitesServeWhereThereIsNoTableOfCenters() throws IOException {
        Answer answer = desk.solve("--candidates", "sites", "--goals", "travel", "--open", "1");

        assertThat(answer.err()).isEmpty();
        assertThat(desk.solve().err()).contains("no centers.csv", "--candidates sites");
        assertThat(desk.json("result.json").get("centers")).hasToString("[\"a\",\"b\",\"c\"]");
        assertThat(desk.json("result.json").at("/plans/0/open")).hasToString("[1]");
    }

    @Test
    void theyJoinTheListedCentersAndAreLikeATypicalOne() throws IOException {
        desk.write("centers.csv", """
                id,lat,lon,capacity,fixed_cost,status
                a,0.5,25,9,0,required
                b,0.6,25,2,10,
                x,0.6,25.1,3,20,
                y,0.6,25.2,4,30,
                """);

        List<Center> centers = load("sites").centers();
        assertThat(centers).map(Center::id).containsExactly("a", "b", "x", "y", "at-b", "c");
        assertThat(centers.subList(4, 6)).allSatisfy(center -> {
            assertThat(center.capacity()).isEqualTo(centers.get(2).capacity());
            assertThat(center.fixedCost().likely()).isEqualTo(20);
            assertThat(center.status()).isEqualTo(Center.Status.CANDIDATE);
        });

        Answer answer = desk.solve("--candidates", "sites", "--require", "c", "--add", "1", "--goals", "travel");
        assertThat(answer.out()).contains("2 candidates added at the sites", "the typical center 'x'");
        assertThat(desk.json("result.json").at("/plans/0/open")).hasToString("[0,4,5]");
    }

    @Test
    void aTableOfLinksBetweenSitesServesThemButNoGrid() throws IOException {
        desk.write("links.csv", "center,site,distance\na,a,0\na,b,1\na,c,1\nb,a,5\nb,b,0\nb,c,5\nc,c,0\n");

        desk.solve("--candidates", "sites", "--goals", "travel", "--open", "1");
        assertThat(desk.json("result.json").at("/plans/0/travel").asDouble()).isEqualTo(2);
        assertThat(desk.solve("--candidates", "grid:1km").err()).contains("a grid needs roads or straight lines");

        desk.write("centers.csv", "id\nx\n");
        desk.write("links.csv", "center,site,distance\nx,a,1\nx,b,1\nx,c,1\n");
        assertThat(desk.solve("--candidates", "sites").err()).contains("leads from none of the added candidates");
    }

    @Test
    void candidatesThatNoScenarioDamagesGetAWarning() throws IOException {
        desk.write("centers.csv", "id,lat,lon\nx,0.6,25\n");
        desk.write("scenarios.csv", "scenario,site,demand\nflood,a,1\ngale,b,1\n");
        CaseLoader loader = CaseLoader.from(desk.folder()).set("candidates", "sites");

        desk.write("damage.csv", "scenario,center,surviving\nflood,x,0\n");
        assertThat(loader.read().warnings()).anyMatch(warning -> warning.contains("look safer"));
        desk.write("damage.csv", "scenario,center,surviving\nflood,x,0\nflood,a,0\n");
        assertThat(loader.read().warnings()).noneMatch(warning -> warning.contains("look safer"));
    }

    @ParameterizedTest
    @CsvSource({"0.5, 25, 25.2", "65, -20.3, -20", "-17, 179.9, -179.9"})
    void aGridIsEvenAndReachesEverySiteAnywhereOnTheGlobe(double lat, double west, double east) throws IOException {
        desk.write("sites.csv", "id,lat,lon\na," + lat + "," + west + "\nb," + (lat + 0.1) + "," + east + "\n");

        SitingCase read = load("grid:2000m");
        List<Coordinates> points = read.centers().stream()
                .map(center -> center.coordinates().orElseThrow())
                .toList();
        assertThat(points)
                .hasSizeBetween(4, 12)
                .allSatisfy(point -> assertThat(gap(point, points)).isCloseTo(2.1, within(0.15)));
        assertThat(read.sites())
                .allSatisfy(site -> assertThat(gap(site.coordinates().orElseThrow(), points))
                        .isLessThan(Math.sqrt(2)));
    }

    @Test
    void onRoadsThePointsMoveToJunctionsAndTakeTheNamesOfTheirStreets() throws IOException {
        Sketch map = new Sketch(desk.folder()).way("0,0 1,0 2,0 3,0", ROAD + " name=High");
        map.way("1,-0.3 1,0 1,0.3", ROAD + " name=Mill").way("2,-0.3 2,0 2,0.3", ROAD + " name=Kirk");
        map.center("A", "0,0").site("farm", "2.1,0", 5).site("mill", "0.9,0");

        Answer answer = map.run("solve", "--candidates", "grid:1km", "--goals", "travel", "--open", "1");
        assertThat(answer.out()).contains("at the junctions nearest to a grid of 1 km");
        assertThat(Files.readString(map.file("out/plan.csv"))).contains("N0.50000E25.01799", "High / Kirk");
        assertThat(desk.json("result.json").at("/plans/0/travel").asDouble()).isCloseTo(1.6, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({
        "towns.csv, named with --centers",
        "grid:500, has no unit",
        "grid:5min, is no unit of distance",
        "grid:1m, too fine",
        "grid:10m, 'take a coarser grid, such as grid:'"
    })
    void aBadRuleIsRefusedWithItsMend(String rule, String mend) throws IOException {
        desk.write("sites.csv", "id,lat,lon\na,0,25\nb,0,26\nc,1,25\n");

        Answer answer = desk.solve("--candidates", rule);
        assertThat(answer.exit()).isEqualTo(2);
        assertThat(answer.err()).contains("--candidates", mend);
    }

    private SitingCase load(String rule) {
        return CaseLoader.from(desk.folder()).set("candidates", rule).read().sitingCase();
    }

    /** Returns the km to the nearest other point. */
    private static double gap(Coordinates from, List<Coordinates> points) {
        return points.stream()
                .mapToDouble(from::distanceTo)
                .filter(km -> km > 0)
                .min()
                .orElseThrow();
    }
}
