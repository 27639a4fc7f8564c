package symc.compiler;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import symc.compiler.pipeline.CircuitSource;
import symc.compiler.pipeline.Request;
import symc.compiler.plan.Planner;
import symc.compiler.program.Lowering;
import symc.runtime.internal.Internal;

class ArchitectureTest {
    private static final String FACADE = "symc.compiler";
    /** A package imports only those before it. */
    private static final List<String> ROAD = List.of(
            "diagnostic",
            "expr",
            "numeric",
            "circuit",
            "netlist",
            "equations",
            "solve",
            "experiment",
            "bias",
            "method",
            "approx",
            "program",
            "sampled",
            "barycentric",
            "layout",
            "emit",
            "plan",
            "pipeline",
            "analysis",
            "report",
            "measurement",
            "diagnosis",
            "cli");

    private static final List<String> FRONT_END =
            List.of("netlist.source", "netlist.syntax", "netlist.elaborate", "netlist.element");

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("symc.compiler", "symc.runtime");

    @Test
    void importsRunOneWay() {
        requireOrder(ROAD);
        requireOrder(FRONT_END);
        slices().matching("symc.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void onlyTheCommandLineStandsAboveTheFacade() {
        forbid(FACADE, stage("cli"));
        ROAD.stream().filter(name -> !name.equals("cli")).forEach(name -> forbid(stage(name), FACADE));
    }

    @Test
    void theCommandLineGetsItsResultsFromTheFacade() {
        forbid(stage("cli"), stage("bias"), stage("solve"), stage("diagnosis"));
        noClasses()
                .that()
                .resideInAPackage(stage("cli"))
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Request.class, CircuitSource.class, Planner.class)
                .check(PRODUCT);
    }

    @Test
    void everyPackageIsOnTheRoad() {
        classes()
                .that()
                .resideInAPackage("symc.compiler.*..")
                .should()
                .resideInAnyPackage(ROAD.stream().map(ArchitectureTest::stage).toArray(String[]::new))
                .check(PRODUCT);
    }

    @Test
    void methodsKnowNoNetlistAndTargetsKnowNoCircuit() {
        forbid("symc.compiler.method..", stage("netlist"), stage("bias"));
        forbid("symc.compiler.program..", stage("circuit"), stage("method"));
        forbid(stage("layout"), stage("circuit"), stage("method"));
        forbid(stage("emit"), stage("circuit"), stage("method"), stage("program"));
        forbid(
                stage("netlist.write"),
                FRONT_END.stream().map(ArchitectureTest::stage).toArray(String[]::new));
    }

    @Test
    void noMethodImportsAnother() {
        slices().matching("symc.compiler.method.(*)..")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(
                        DescribedPredicate.alwaysTrue(), JavaClass.Predicates.resideInAPackage(stage("method.shared")))
                .check(PRODUCT);
    }

    @Test
    void onlyThePlannerMakesPrograms() {
        noClasses()
                .that()
                .resideOutsideOfPackages(stage("plan"), stage("program"))
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Lowering.class)
                .check(PRODUCT);
    }

    @Test
    void antlrEndsAtTheSyntaxTree() {
        noClasses()
                .that()
                .resideOutsideOfPackages(stage("netlist.source"), stage("netlist.syntax"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.antlr..", "symc.grammar..")
                .check(PRODUCT);
    }

    @Test
    void theRuntimeDependsOnNothing() {
        classes()
                .that()
                .resideInAPackage("symc.runtime..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("symc.runtime..", "java..", "org.jspecify..", "")
                .check(PRODUCT);
    }

    @Test
    void thereIsNoStaticMutableState() {
        fields().that().areStatic().should().beFinal().check(PRODUCT);
    }

    @Test
    void thePublicSurfaceIsTheFacadeAndTheRuntime() {
        List<JavaClass> surface = PRODUCT.stream()
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC) && !isInternal(type))
                .toList();
        assertThat(surface.stream()
                        .filter(type ->
                                type.isTopLevelClass() && !type.getPackageName().equals(FACADE))
                        .map(JavaClass::getSimpleName))
                .containsExactlyInAnyOrder("SymcException", "Diagnostic", "Place", "Evaluator", "RpnEvaluator");
        assertThat(surface.stream()
                        .flatMap(type -> Stream.concat(
                                type.getAllRawSuperclasses().stream(), type.getAllRawInterfaces().stream())))
                .noneMatch(ArchitectureTest::isInternal);
        assertThat(surface.stream()
                        .flatMap(type -> type.getCodeUnits().stream())
                        .filter(unit -> unit.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(unit -> unit.getAllInvolvedRawTypes().stream()))
                .noneMatch(ArchitectureTest::isInternal);
    }

    private static boolean isInternal(JavaClass type) {
        return type.isAnnotatedWith(Internal.class) || type.getPackage().isAnnotatedWith(Internal.class);
    }

    private static void requireOrder(List<String> stages) {
        for (int i = 0; i < stages.size() - 1; i++) {
            forbid(
                    stage(stages.get(i)),
                    stages.subList(i + 1, stages.size()).stream()
                            .map(ArchitectureTest::stage)
                            .toArray(String[]::new));
        }
    }

    private static void forbid(String from, String... to) {
        noClasses()
                .that()
                .resideInAPackage(from)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(to)
                .allowEmptyShould(true)
                .check(PRODUCT);
    }

    private static String stage(String name) {
        return "symc.compiler." + name + "..";
    }
}
