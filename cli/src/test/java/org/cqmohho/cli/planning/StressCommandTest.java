package org.cqmohho.cli.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cqmohho.cli.planning.Desk.Answer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StressCommandTest {
    private static final String PLAN = "site,center\na,A\nb,A\nc,B\n";
    private Desk desk;

    @BeforeEach
    void layOut(@TempDir Path folder) throws IOException {
        desk = Desk.withSmallCase(folder);
    }

    @Test
    void answersTheThreeQuestions() throws IOException {
        // Without A, B has room for a alone, which then travels 8 km and not 1. A is the fuller, with 9 of 10.
        Answer answer = desk.ask("stress", PLAN);
        assertThat(answer.exit()).isZero();
        assertThat(answer.lines())
                .containsSubsequence(
                        "A Arles 2 1 +28 (+140%) +28 (+39.4%) +7 (+175%)",
                        "Without A Arles, a quantity of 5 goes unserved:",
                        "b Blois",
                        "Opening C Caen would cover that.",
                        "All demands can rise by 11.1% before the plan breaks, first at A Arles.",
                        "How safe the plan is cannot be told: its demands and capacities have no ranges."
                                + " Add columns such as demand_low and demand_high.");
        assertThat(desk.lines("stress.csv"))
                .endsWith(
                        "A,Arles,2,0,28,28,7,5,C,b,without-A.csv,9,C,0", "B,Brest,1,0,0,0,0,6,C,c,without-B.csv,6,C,0");
        assertThat(answer.lines()).contains("without-B.csv serves all. It moves 6, and opens C Caen.");
        assertThat(desk.lines("without-B.csv").get(3)).startsWith("c,C,");
    }

    @Test
    void aFeasiblePlanCanFailButAWorstCaseOneCannot() throws IOException {
        // A must send (7, 9, 11), which fits its capacity vertex by vertex.
        desk.write("centers.csv", "id,capacity,fixed_cost\nA,\"(8, 10, 12)\",50\nB,10,1\nC,30,10\n");
        desk.write("sites.csv", "id,demand\na,\"(2, 4, 6)\"\nb,5\nc,6\n");
        assertThat(desk.ask("stress", PLAN).out()).contains("of 10,000 draws", "A overflows in");

        desk.solve("--capacity-rule", "worst-case", "--pick", "urgency");
        assertThat(desk.ask("stress", Files.readString(desk.result("plan.csv"))).out())
                .contains("holds for every demand and capacity within its range");
    }

    @Test
    void solveAndStressGiveOnePlanOneFigure() throws IOException {
        desk.write("centers.csv", "id,capacity,fixed_cost\nA,\"(8, 10, 12)\",50\nB,10,1\nC,30,10\n");
        desk.write("sites.csv", "id,demand\na,\"(2, 4, 6)\"\nb,5\nc,6\n");
        List<String> figure = desk.solve("--pick", "urgency").lines().stream()
                .filter(line -> line.contains("10,000 draws"))
                .toList();
        assertThat(figure).hasSize(1);
        assertThat(desk.ask("stress", PLAN).lines()).containsAll(figure);
    }

    @Test
    void refusesAnInfeasiblePlanAndBadSamples() throws IOException {
        Answer overflowing = desk.ask("stress", "site,center\na,A\nb,A\nc,A\n");
        assertThat(overflowing.exit()).isEqualTo(3);
        assertThat(overflowing.err()).contains("overflows by 5");
        assertThat(desk.ask("stress", PLAN, "--samples", "0").exit()).isEqualTo(2);
    }
}
