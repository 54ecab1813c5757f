package org.cqmohho.cli.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cqmohho.cli.planning.Desk.Answer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdleSettingsTest {
    private static final String PLAN = "site,center\na,A\nb,A\nc,B\n";
    private Desk desk;

    @BeforeEach
    void layOut(@TempDir Path folder) throws IOException {
        desk = Desk.withSmallCase(folder);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--credibility 0.8 | --credibility has no effect: no demand or capacity has a range",
                "--capacity-rule worst-case | --capacity-rule has no effect: no demand or capacity has a range",
                "--open 1..3 | --open has no effect",
                "--max-distance 9 | --max-distance has no effect",
                "--encoding windows-1254 | --encoding has no effect",
                "--crs EPSG:32637 | --crs has no effect",
                "--layer closed=floods | --layer closed has no effect",
                "--time-unit min | time-unit has no effect",
                "--gmir-k 4 | --gmir-k has no effect",
                "--limit farthest=9 | --limit has no effect on 'farthest'",
                "--limit centers=3 | --limit has no effect on 'centers'",
                "--limit opening=61 | --limit has no effect on 'opening'",
                "--limit distance=22 | --limit has no effect on 'distance'",
                "--goals centers,travel --open 2 | --goals has no effect on 'centers'",
                "--delivery split --open 1 | --delivery has no effect",
                "--goals travel --archive 5 --weights 1 | --weights, --archive have no effect",
                "--goals travel --time-penalty 2 | --time-penalty has no effect on the goals",
                "--goals travel --transport-cost 2 | --transport-cost has no effect on the goals",
                "--algorithm nsga2 --set observations=4 | --set observations has no effect"
            })
    void solveWarnsOfWhatCannotAct(String flags, String warning) {
        Answer answer = desk.solve(flags.split(" "));
        assertThat(answer.exit()).as(answer.err()).isZero();
        assertThat(answer.err()).contains("warning: " + warning);
    }

    @Test
    void settingsThatCanActGetNoWarning() throws IOException {
        desk.write("sites.csv", "id,demand\na,\"(1, 4, 5)\"\nb,5\nc,6\n");
        String flags =
                "--credibility 0.8 --open 1..2 --max-distance 8.5 --gmir-k 4 --limit farthest=7 --limit opening=60"
                        + " --delivery split --archive 5 --time-penalty 2 --transport-cost 2 --speed 3 --set observations=4";
        Answer answer = desk.solve(flags.split(" "));
        assertThat(answer.exit()).isZero();
        assertThat(answer.err()).doesNotContain("warning");
    }

    @Test
    void aRateThatEveryLinkOverridesIsNamedWithItsPlaceByEveryCommand() throws IOException {
        desk.write(
                "links.csv", "center,site,distance,hours,unit_cost,penalty\nA,a,1,3,5,7\nA,b,2,3,5,7\nB,c,1,3,5,7\n");
        for (Answer answer : new Answer[] {desk.solve(), desk.ask("evaluate", PLAN), desk.ask("stress", PLAN)}) {
            assertThat(answer.err())
                    .containsPattern("settings.properties.*speed.* has no effect: every link has its own travel time")
                    .contains("every link has its own penalty", "every link has its own unit cost");
        }
        assertThat(Files.readString(desk.result("report.html"))).contains("every link has its own penalty");
    }

    @Test
    void answersThatAFileNeedsGetNoWarning() throws IOException {
        desk.write("centers.csv", "id,x,y\nA,500000,4100000\nB,501000,4100000\nC,502000,4100000\n");
        Files.writeString(
                desk.folder().resolve("sites.csv"),
                "id,name,demand\na,Şile,4\nb,b,5\nc,c,6\n",
                Charset.forName("windows-1254"));
        Answer answer = desk.solve("--crs", "EPSG:32637", "--encoding", "windows-1254");
        assertThat(answer.exit()).isZero();
        assertThat(answer.err()).doesNotContain("no effect");
    }

    @Test
    void evaluateAndStressWarnOfTheirOwnFlags() throws IOException {
        assertThat(desk.ask("evaluate", PLAN, "--score-only", "--time-limit", "5s")
                        .err())
                .contains("--out, --time-limit have no effect");
        assertThat(desk.ask("stress", PLAN, "--samples", "50", "--within", "2km")
                        .err())
                .contains("--samples has no effect", "--within has no effect");
    }
}
