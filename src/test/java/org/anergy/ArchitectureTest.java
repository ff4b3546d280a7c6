package org.anergy;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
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
            "catalog",
            "technology",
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

    /** They reach a technology only through its shapes. */
    private static final List<String> STAGES = List.of("report", "analysis", "planning", "simulation");

    /** What class names call the technologies, besides the names of their folders. */
    private static final List<String> TECHNOLOGY_WORDS = List.of("chiller", "absorption", "driven", "solar", "burner");

    private static final int MOST_CLASSES_IN_A_PACKAGE = 30;
    private static final String TECHNOLOGY = "org.anergy.technology.";

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.anergy");

    private static String[] packages(List<String> layers) {
        return layers.stream().map(layer -> "org.anergy." + layer + "..").toArray(String[]::new);
    }

    @Test
    void everyClassIsInALayer() {
        noClasses().should().resideOutsideOfPackages(packages(LAYERS)).check(PRODUCT);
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
    void packagesFormNoCyclesExceptInsideOneTechnology() {
        slices().assignedFrom(new SliceAssignment() {
                    @Override
                    public SliceIdentifier getIdentifierOf(JavaClass type) {
                        String name = type.getPackageName();
                        return name.startsWith("org.anergy.")
                                ? SliceIdentifier.of(technologyOf(type)
                                        .map(folder -> TECHNOLOGY + folder)
                                        .orElse(name))
                                : SliceIdentifier.ignore();
                    }

                    @Override
                    public String getDescription() {
                        return "packages, with each technology as one";
                    }
                })
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @Test
    void nothingBelowTheTechnologiesDependsOnThem() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(LAYERS.subList(LAYERS.indexOf("technology") + 1, LAYERS.size())))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(List.of("catalog", "technology")))
                .check(PRODUCT);
    }

    @Test
    void noClassOfAStageIsNamedAfterATechnology() {
        List<String> words = Stream.concat(
                        TECHNOLOGY_WORDS.stream(), PRODUCT.stream().flatMap(type -> technologyOf(type).stream()))
                // A source is also a kind of edge in the core model.
                .filter(word -> !word.equals("source"))
                .distinct()
                .toList();
        List<String> names = PRODUCT.that(JavaClass.Predicates.resideInAnyPackage(packages(STAGES))).stream()
                .map(JavaClass::getSimpleName)
                .toList();

        assertThat(words).contains("heatpump", "tank");
        assertThat(names)
                .isNotEmpty()
                .filteredOn(name -> words.stream().anyMatch(name.toLowerCase(Locale.ROOT)::contains))
                .isEmpty();
    }

    @Test
    void aTechnologysCheckIsIndependentOfAllPlanning() {
        noClasses()
                .that()
                .resideInAPackage(TECHNOLOGY + "*.check..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(TECHNOLOGY + "*.plan..", "org.anergy.planning..", "org.anergy.solver..")
                .check(PRODUCT);
    }

    @Test
    void packagesAreSmall() {
        Map<String, Long> sizes =
                topLevelClassesOutside("cli").collect(groupingBy(JavaClass::getPackageName, counting()));

        assertThat(sizes)
                .isNotEmpty()
                .allSatisfy((name, size) -> assertThat(size).as(name).isLessThanOrEqualTo(MOST_CLASSES_IN_A_PACKAGE));
    }

    @Test
    void noTwoClassesOutsideTheApiShareAName() {
        assertThat(topLevelClassesOutside("api").map(JavaClass::getSimpleName))
                .isNotEmpty()
                .doesNotHaveDuplicates();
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

    /** The name of the technology's folder that holds a class. */
    private static Optional<String> technologyOf(JavaClass type) {
        String name = type.getPackageName();
        return name.startsWith(TECHNOLOGY)
                ? Optional.of(name.substring(TECHNOLOGY.length()).replaceFirst("[.].*", ""))
                : Optional.empty();
    }

    private static Stream<JavaClass> topLevelClassesOutside(String layer) {
        return PRODUCT.stream()
                .filter(JavaClass::isTopLevelClass)
                .filter(type -> !type.getSimpleName().equals("package-info"))
                .filter(type -> !type.getPackageName().equals("org.anergy." + layer));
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
