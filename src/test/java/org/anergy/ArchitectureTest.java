package org.anergy;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** A package may import only those after it. */
    private static final List<String> LAYERS = List.of(
            "cli",
            "api",
            "study",
            "fit",
            "starter",
            "run",
            "report",
            "analysis",
            "planning",
            "simulation",
            "solver",
            "files",
            "input",
            "schedule",
            "network",
            "physics");

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.anergy");

    private static String[] packages(List<String> layers) {
        return layers.stream().map(layer -> "org.anergy." + layer + "..").toArray(String[]::new);
    }

    @Test
    void everyClassIsInALayer() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(List.of("catalog", "technology")))
                .should()
                .resideOutsideOfPackages(packages(LAYERS))
                .check(PRODUCT);
    }

    @Test
    void importsPointDown() {
        for (int i = 1; i < LAYERS.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(LAYERS.subList(i, LAYERS.size())))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(LAYERS.subList(0, i)))
                    .check(PRODUCT);
        }
    }

    @Test
    void packagesFormNoCycles() {
        slices().matching("org.anergy.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(
                        JavaClass.Predicates.resideInAnyPackage(packages(List.of("catalog", "technology"))),
                        DescribedPredicate.alwaysTrue())
                .check(PRODUCT);
    }

    @Test
    void onlyTheSolverImportsOrTools() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.anergy.solver..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.google.ortools..")
                .check(PRODUCT);
    }

    @Test
    void theSimulatorIsIndependentOfWhatItChecks() {
        noClasses()
                .that()
                .resideInAPackage("org.anergy.simulation..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(List.of("planning", "solver")))
                .check(PRODUCT);
    }

    @Test
    void onlyTheCommandLineTouchesTheTerminal() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.anergy.cli..")
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(PRODUCT);
    }

    @Test
    void theApiShowsOnlyItsOwnTypesAndTheJdks() {
        List<String> shown = PRODUCT.stream()
                .filter(type -> type.getPackageName().equals("org.anergy.api"))
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(ArchitectureTest::signatureTypes)
                .flatMap(type -> type.getAllInvolvedRawTypes().stream())
                .map(JavaClass::getPackageName)
                .distinct()
                .toList();

        assertThat(shown)
                .contains("org.anergy.api")
                .allMatch(name -> name.equals("org.anergy.api") || name.startsWith("java."));
    }

    private static Stream<JavaType> signatureTypes(JavaClass type) {
        List<JavaType> types = new ArrayList<>(type.getInterfaces());
        type.getSuperclass().ifPresent(types::add);
        type.getFields().stream().filter(ArchitectureTest::isVisible).forEach(field -> types.add(field.getType()));
        type.getCodeUnits().stream().filter(ArchitectureTest::isVisible).forEach(unit -> {
            types.add(unit.getReturnType());
            types.addAll(unit.getParameterTypes());
            types.addAll(unit.getExceptionTypes());
        });
        return types.stream();
    }

    private static boolean isVisible(JavaMember member) {
        return member.getModifiers().contains(JavaModifier.PUBLIC)
                || member.getModifiers().contains(JavaModifier.PROTECTED);
    }
}
