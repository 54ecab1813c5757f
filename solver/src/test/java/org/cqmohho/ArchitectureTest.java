package org.cqmohho;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMethods;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cqmohho.internal.random.RandomStream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.cqmohho");

    /** Plain enums of the API, which the layers below take and report as they are. */
    private static final DescribedPredicate<JavaClass> SHARED_WORD =
            equivalentTo(StopReason.class).or(equivalentTo(KernelMode.class));

    private static final String[][] LAYERS_FROM_THE_TOP = {
        {"org.cqmohho.siting..", "org.cqmohho.internal.siting..", "org.cqmohho.tune"},
        {"org.cqmohho"},
        {"org.cqmohho.internal.algorithm..", "org.cqmohho.internal.problems..", "org.cqmohho.indicators"},
        {"org.cqmohho.internal.search.."},
        {"org.cqmohho.internal.space"},
        {"org.cqmohho.internal.pareto.."},
        {"org.cqmohho.internal.simd.."},
        {"org.cqmohho.internal.random", "org.cqmohho.fuzzy"}
    };

    @Test
    void noLayerUsesOneAboveIt() {
        checkLayers(Arrays.stream(LAYERS_FROM_THE_TOP)
                .map(JavaClass.Predicates::resideInAnyPackage)
                .toList());
    }

    @Test
    void everyClassHasALayer() {
        String[] packages =
                Arrays.stream(LAYERS_FROM_THE_TOP).flatMap(Arrays::stream).toArray(String[]::new);
        noClasses().should().resideOutsideOfPackages(packages).check(CLASSES);
    }

    static void checkLayers(List<DescribedPredicate<JavaClass>> fromTheTop) {
        for (int lower = 1; lower < fromTheTop.size(); lower++) {
            DescribedPredicate<JavaClass> above = DescribedPredicate.or(fromTheTop.subList(0, lower));
            noClasses()
                    .that(fromTheTop.get(lower))
                    .should()
                    .dependOnClassesThat(above.and(not(SHARED_WORD)))
                    .check(CLASSES);
        }
    }

    @Test
    void packagesHaveNoCycles() {
        SlicesRuleDefinition.slices()
                .matching("org.cqmohho.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(alwaysTrue(), SHARED_WORD)
                // That package is both the facade and the model, which SitingLayersTest tells apart.
                .ignoreDependency(alwaysTrue(), resideInAnyPackage("org.cqmohho.siting"))
                .check(CLASSES);
    }

    @Test
    void nothingStaticIsMutable() {
        fields().that().areStatic().should().beFinal().check(CLASSES);

        for (Class<?> mutable : List.of(Random.class, RandomStream.class, ThreadLocal.class, Map.class)) {
            fields().that()
                    .areStatic()
                    .should()
                    .notHaveRawType(JavaClass.Predicates.assignableTo(mutable))
                    .check(CLASSES);
        }
    }

    @Test
    void onlyTheVectorTwinsUseTheIncubator() {
        noClasses()
                .that()
                .haveNameNotMatching("org\\.cqmohho\\.internal\\.simd\\.(\\w+\\.)?(Vector\\w+Kernels|Lanes).*")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jdk.incubator..")
                .check(CLASSES);
    }

    @Test
    void theLibraryHasNoInputOutputThreadsOrNativeCode() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.(nio\\.file\\..*|net\\..*|io\\.(File.*|PrintStream))")
                .check(CLASSES);
        noClasses().should().callMethod(Thread.class, "start").check(CLASSES);
        noMethods().should().haveModifier(JavaModifier.NATIVE).check(CLASSES);
    }
}
