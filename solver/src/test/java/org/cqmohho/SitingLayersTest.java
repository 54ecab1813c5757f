package org.cqmohho;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import java.util.List;
import java.util.Set;
import org.cqmohho.siting.DeliveryRule;
import org.junit.jupiter.api.Test;

/** Holds site selection to the layers of docs/architecture.md. The exported package is two of them. */
class SitingLayersTest {
    private static final String INTERNAL = "org.cqmohho.internal.siting";
    private static final Set<String> FACADE_NAMES = Set.of(
            "SitingSolver",
            "SitingFront",
            "SitingProgress",
            "Stress",
            "CenterLoss",
            "Reliability",
            "Robustness",
            "InfeasibleCaseException");
    private static final DescribedPredicate<JavaClass> EXPORTED = resideInAPackage("org.cqmohho.siting");
    private static final DescribedPredicate<JavaClass> FACADE =
            EXPORTED.and(describe("are the facade", type -> FACADE_NAMES.contains(outerName(type))));
    private static final DescribedPredicate<JavaClass> CASE_MODEL =
            EXPORTED.and(not(FACADE)).or(resideInAPackage(INTERNAL + ".figures"));

    private static final List<DescribedPredicate<JavaClass>> LAYERS_FROM_THE_TOP = List.of(
            FACADE,
            resideInAPackage(INTERNAL + ".analysis"),
            resideInAPackage(INTERNAL + ".compile"),
            CASE_MODEL,
            resideInAPackage(INTERNAL),
            resideInAPackage(INTERNAL + ".sets").or(resideInAPackage(INTERNAL + ".master")),
            resideInAPackage(INTERNAL + ".bound").or(resideInAPackage(INTERNAL + ".front")),
            resideInAPackage(INTERNAL + ".assign"),
            resideInAPackage(INTERNAL + ".recourse"),
            resideInAPackage(INTERNAL + ".model"));

    @Test
    void noLayerUsesOneAboveIt() {
        ArchitectureTest.checkLayers(LAYERS_FROM_THE_TOP);
    }

    @Test
    void everyClassHasALayer() {
        assertThat(ArchitectureTest.CLASSES)
                .filteredOn(type -> EXPORTED.test(type) || type.getPackageName().startsWith(INTERNAL))
                .allMatch(type -> LAYERS_FROM_THE_TOP.stream().anyMatch(layer -> layer.test(type)));
    }

    @Test
    void theCaseKnowsNothingOfTheSearch() {
        noClasses()
                .that(CASE_MODEL)
                .should()
                .dependOnClassesThat(resideInAPackage(INTERNAL + "..").and(not(CASE_MODEL)))
                .check(ArchitectureTest.CLASSES);
    }

    /** The search cannot ask at all, since the rule of delivery belongs to a layer above it. */
    @Test
    void fewFilesAskForTheRuleOfDelivery() {
        assertThat(ArchitectureTest.CLASSES.get(DeliveryRule.class).getFieldAccessesToSelf().stream()
                        .map(access -> outerName(access.getOriginOwner()))
                        .filter(name -> !name.equals("DeliveryRule"))
                        .distinct())
                .contains("Variant")
                .hasSizeLessThanOrEqualTo(10);
    }

    private static String outerName(JavaClass type) {
        return type.getName().replaceAll(".*\\.|\\$.*", "");
    }
}
