package org.cqmohho.bench;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("jmh_generated"))
            .importPackages("org.cqmohho.bench");

    private static final String[] FROM_THE_TOP = Stream.of(
                    "", ".single", ".peers", ".speed", ".siting", ".roads", ".kinds", ".functions")
            .map(name -> "org.cqmohho.bench" + name)
            .toArray(String[]::new);

    @Test
    void everyClassHasALayer() {
        noClasses().should().resideOutsideOfPackages(FROM_THE_TOP).check(CLASSES);
    }

    @Test
    void noLayerUsesOneAboveIt() {
        for (int lower = 1; lower < FROM_THE_TOP.length; lower++) {
            noClasses()
                    .that()
                    .resideInAPackage(FROM_THE_TOP[lower])
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(Arrays.copyOf(FROM_THE_TOP, lower))
                    .check(CLASSES);
        }
    }
}
