package org.cqmohho.cli.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import java.io.PrintWriter;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.CaseData;
import org.cqmohho.cases.NoRouteException;
import org.cqmohho.cases.Vehicle;
import org.junit.jupiter.api.Test;

class CasesArchitectureTest {
    private static final Layers LAYERS = Layers.of(
            "org.cqmohho.cases",
            "",
            "internal.input",
            "internal.input.candidates",
            "internal.roads",
            "internal.roads.routing",
            "internal.roads.network",
            "internal.roads.extract",
            "internal.input.plans",
            "internal.input.links",
            "internal.input.scenarios",
            "internal.input.settings",
            "internal.input.places",
            "internal.input.columns",
            "internal.formats",
            "internal.formats.gis",
            "internal.formats.xlsx",
            "internal.table",
            "internal.system",
            "internal.text");

    @Test
    void everyClassHasALayer() {
        LAYERS.checkEveryClassHasALayer();
    }

    @Test
    void noLayerUsesOneAboveIt() {
        LAYERS.checkNoLayerUsesOneAboveIt(
                BadInputException.class, NoRouteException.class, CaseData.class, Vehicle.class);
    }

    @Test
    void theLibraryPrintsNothingAndUsesOnlyTheSolversApi() {
        noClasses()
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(PrintWriter.class)
                .orShould()
                .dependOnClassesThat()
                .resideInAPackage("org.cqmohho.internal..")
                .check(LAYERS.classes());
    }
}
