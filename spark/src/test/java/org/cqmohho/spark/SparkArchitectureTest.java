package org.cqmohho.spark;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class SparkArchitectureTest {
    @Test
    void theModuleIsOneLayerOnTheSolversApi() {
        JavaClasses classes = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("org.cqmohho.spark");
        noClasses()
                .should()
                .resideOutsideOfPackage("org.cqmohho.spark")
                .orShould()
                .dependOnClassesThat()
                .resideInAPackage("org.cqmohho.internal..")
                .check(classes);
    }
}
