package org.cqmohho.cli.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import java.io.PrintStream;
import java.io.PrintWriter;
import org.cqmohho.cli.io.Interruption;
import org.cqmohho.cli.io.ProgressDisplay;
import org.cqmohho.cli.io.TerminalMonitor;
import org.cqmohho.cli.result.ResultFormat;
import org.cqmohho.siting.DeliveryRule;
import org.cqmohho.siting.Question;
import org.junit.jupiter.api.Test;

class CliArchitectureTest {
    private static final Layers LAYERS = Layers.of(
            "org.cqmohho.cli",
            "",
            "planning",
            "study",
            "study.summary",
            "study.runs",
            "study.code",
            "optimize",
            "optimize.log",
            "optimize.program",
            "optimize.problem",
            "optimize.jmh",
            "options",
            "tasks",
            "report.planner",
            "report.brief",
            "report.map",
            "report",
            "result",
            "io",
            "error");

    @Test
    void everyClassHasALayer() {
        LAYERS.checkEveryClassHasALayer();
    }

    @Test
    void noLayerUsesOneAboveIt() {
        LAYERS.checkNoLayerUsesOneAboveIt();
    }

    @Test
    void onlyItsNamingAsksWhichRuleOfDeliveryHolds() {
        noClasses()
                .that()
                .haveNameNotMatching(".*\\.QuestionWords.*")
                .should()
                .accessFieldWhere(
                        JavaAccess.Predicates.targetOwner(JavaClass.Predicates.equivalentTo(DeliveryRule.class)))
                .check(LAYERS.classes());
    }

    @Test
    void tasksAndResultsKnowNothingOfPicocliOrTheTerminal() {
        noClasses()
                .that()
                .resideInAnyPackage("..cli.tasks", "..cli.report..", "..cli.result")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(
                        PrintWriter.class,
                        PrintStream.class,
                        TerminalMonitor.class,
                        ProgressDisplay.class,
                        Interruption.class)
                .check(LAYERS.classes());
    }

    @Test
    void theFormatIsChosenInOnePlace() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(ResultFormat.class)
                .should()
                .callMethod(Question.class, "isPaper")
                .orShould()
                .accessFieldWhere(
                        JavaAccess.Predicates.targetOwner(JavaClass.Predicates.equivalentTo(ResultFormat.class)))
                .check(LAYERS.classes());
    }

    @Test
    void onlyTheSolversCurrentApiIsUsed() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.cqmohho.internal..")
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching("org\\.cqmohho\\.siting\\.(Objective|Breach).*")
                .check(LAYERS.classes());
    }
}
