package org.cqmohho.cli.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;

/** A module's classes, and its packages in the order of docs/architecture.md: each may use only those after it. */
record Layers(JavaClasses classes, List<String> fromTheTop) {
    /** Takes the names of the packages below {@code root}, in which the empty one is the root itself. */
    static Layers of(String root, String... fromTheTop) {
        return new Layers(
                new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .importPackages(root),
                Stream.of(fromTheTop)
                        .map(name -> name.isEmpty() ? root : root + "." + name)
                        .toList());
    }

    void checkEveryClassHasALayer() {
        noClasses()
                .should()
                .resideOutsideOfPackages(fromTheTop.toArray(String[]::new))
                .check(classes);
    }

    /** Any layer may use the {@code shared} classes. */
    void checkNoLayerUsesOneAboveIt(Class<?>... shared) {
        for (int lower = 1; lower < fromTheTop.size(); lower++) {
            DescribedPredicate<JavaClass> above = JavaClass.Predicates.resideInAnyPackage(
                    fromTheTop.subList(0, lower).toArray(String[]::new));
            noClasses()
                    .that()
                    .resideInAPackage(fromTheTop.get(lower))
                    .should()
                    .dependOnClassesThat(above.and(DescribedPredicate.not(JavaClass.Predicates.belongToAnyOf(shared))))
                    .check(classes);
        }
    }
}
