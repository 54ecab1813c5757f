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
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cqmohho.internal.random.RandomStream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.cqmohho");

    /** Plain enums of the API, which the layers below take and report as they are. */
    private static final DescribedPredicate<JavaClass> SHARED_WORD =
            equivalentTo(StopReason.class).or(equivalentTo(KernelMode.class));

    private static final String[][] LAYERS_FROM_THE_TOP = {
        {"org.cqmohho.siting.."},
        {"org.cqmohho.internal.siting.."},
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
        for (int lower = 1; lower < LAYERS_FROM_THE_TOP.length; lower++) {
            for (int upper = 0; upper < lower; upper++) {
                noClasses()
                        .that()
                        .resideInAnyPackage(LAYERS_FROM_THE_TOP[lower])
                        .should()
                        .dependOnClassesThat(
                                resideInAnyPackage(LAYERS_FROM_THE_TOP[upper]).and(not(SHARED_WORD)))
                        .check(CLASSES);
            }
        }
    }

    @Test
    void packagesHaveNoCycles() {
        SlicesRuleDefinition.slices()
                .matching("org.cqmohho.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(alwaysTrue(), SHARED_WORD)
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
