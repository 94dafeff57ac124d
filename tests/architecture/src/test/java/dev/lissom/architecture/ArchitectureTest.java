package dev.lissom.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static dev.lissom.architecture.Product.PRODUCT;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import dev.lissom.compiler.internal.source.Span;
import java.io.Serial;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String COMPILER = "dev.lissom.compiler";
  private static final String INTERNAL = COMPILER + ".internal";
  private static final String SYNTAX = INTERNAL + ".syntax..";

  /** What the syntax hands out. */
  private static final DescribedPredicate<JavaClass> TREES =
      resideInAnyPackage(INTERNAL + ".js.tree", INTERNAL + ".js.scope", INTERNAL + ".template.tree")
          .or(
              resideInAnyPackage(INTERNAL + ".css")
                  .and(not(JavaClass.Predicates.simpleName("CssParser"))))
          .or(belongToAnyOf(Span.class));

  /** Each module, by its package below {@code dev.lissom}, with the modules that it may use. */
  private static final Map<String, Set<String>> ARROWS =
      Map.ofEntries(
          entry("compiler", Set.of()),
          entry("toolchain", Set.of()),
          entry("engine", Set.of()),
          entry("enginev8", Set.of("engine")),
          entry("build", Set.of("compiler", "toolchain", "engine", "pages")),
          entry("maven", Set.of("compiler", "toolchain", "build", "language")),
          entry("render", Set.of("engine")),
          entry("pages", Set.of("render")),
          entry("spring", Set.of("render", "pages")),
          entry("dev", Set.of("compiler", "build", "pages")),
          entry("language", Set.of("compiler", "build")),
          entry("cli", Set.of("compiler", "toolchain", "build", "dev", "language", "render")));

  /** The compiler's packages, first to last. Those of one stage do not know each other. */
  private static final List<List<String>> STAGES =
      List.of(
          List.of(INTERNAL + ".source.."),
          List.of(INTERNAL + ".diagnostic.."),
          List.of(INTERNAL + ".js..", INTERNAL + ".css.."),
          List.of(INTERNAL + ".template.."),
          List.of(INTERNAL + ".lower.."),
          List.of(INTERNAL + ".analyze.."),
          List.of(INTERNAL + ".emit.."),
          List.of(INTERNAL + ".client..", INTERNAL + ".server.."),
          List.of(INTERNAL),
          List.of(COMPILER),
          List.of(SYNTAX));

  private static final Set<String> PURE_SYSTEM_METHODS = Set.of("arraycopy", "identityHashCode");

  private static final JavaClasses COMPILER_CLASSES =
      PRODUCT.that(resideInAnyPackage(COMPILER + ".."));

  @Test
  void everyModuleHasItsArrowsListed() {
    assertThat(PRODUCT.stream().map(ArchitectureTest::moduleOf).collect(Collectors.toSet()))
        .isEqualTo(ARROWS.keySet());
  }

  @Test
  void modulesFollowTheArrows() {
    ARROWS.forEach(
        (module, allowed) ->
            noClasses()
                .that()
                .resideInAPackage("dev.lissom." + module + "..")
                .should()
                .dependOnClassesThat(
                    describe(
                        "are in a module other than " + allowed,
                        target ->
                            target.getPackageName().startsWith("dev.lissom.")
                                && !moduleOf(target).equals(module)
                                && !allowed.contains(moduleOf(target))))
                .check(PRODUCT));
  }

  /** Each of these packages is defined by a class loader that may lack all else. */
  @Test
  void onePackageKnowsEachEnginesLibrary() {
    String graal = "dev.lissom.engine.internal.graal";
    String javet = "dev.lissom.enginev8.internal.javet";
    Map.of(graal, "org.graalvm..", javet, "com.caoccao..")
        .forEach(
            (own, library) ->
                noClasses()
                    .that()
                    .resideOutsideOfPackage(own)
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(own, library)
                    .check(PRODUCT));
    classes()
        .that()
        .resideInAPackage(javet)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(javet, "java..", "com.caoccao..", "org.jspecify..")
        .check(PRODUCT);
  }

  @Test
  void otherModulesUseOnlyThePublicApiAndTheSyntax() {
    noClasses()
        .that()
        .resideOutsideOfPackage(COMPILER + "..")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(INTERNAL + "..")
                .and(not(resideInAnyPackage(SYNTAX)))
                .and(not(TREES)))
        .check(PRODUCT);
  }

  @Test
  void everyCompilerPackageBelongsToAStage() {
    classes()
        .should()
        .resideInAnyPackage(STAGES.stream().flatMap(List::stream).toArray(String[]::new))
        .check(COMPILER_CLASSES);
  }

  @Test
  void compilerPackagesKnowOnlyEarlierStages() {
    List<String> earlier = new ArrayList<>();
    for (List<String> stage : STAGES) {
      for (String own : stage) {
        noClasses()
            .that()
            .resideInAPackage(own)
            .should()
            .dependOnClassesThat(
                resideInAnyPackage(COMPILER + "..")
                    .and(not(resideInAnyPackage(own)))
                    .and(not(resideInAnyPackage(earlier.toArray(String[]::new)))))
            .allowEmptyShould(true)
            .check(COMPILER_CLASSES);
      }
      earlier.addAll(stage);
    }
  }

  @Test
  void compilerNeedsOnlyJavaBase() {
    Set<String> base = Object.class.getModule().getPackages();
    classes()
        .should()
        .onlyDependOnClassesThat(
            resideInAnyPackage(COMPILER + "..", "org.jspecify.annotations")
                .or(describe("are in java.base", type -> base.contains(type.getPackageName()))))
        .check(COMPILER_CLASSES);
  }

  @Test
  void compilerTouchesNoFileSocketOrEnvironment() {
    noClasses()
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("java.nio.file..", "java.nio.channels..", "java.net..")
                .or(belongToAnyOf(Runtime.class, ProcessBuilder.class)))
        .orShould()
        .accessTargetWhere(describe("it is a file or the environment", ArchitectureTest::isOutside))
        .check(COMPILER_CLASSES);
  }

  @Test
  void compilerUsesStreamsOnlyToLoadItsTables() {
    DescribedPredicate<JavaClass> loadsTable =
        describe(
            "load a table from the class path",
            type ->
                type.getMethodCallsFromSelf().stream()
                    .anyMatch(call -> call.getName().equals("getResourceAsStream")));
    noClasses()
        .that(not(loadsTable))
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("java.io").and(not(belongToAnyOf(Serializable.class, Serial.class))))
        .check(COMPILER_CLASSES);
  }

  @Test
  void compilerHasNoMutableStatics() {
    fields()
        .that()
        .areStatic()
        .should()
        .beFinal()
        .andShould()
        .notHaveRawType(
            resideInAnyPackage("java.util.concurrent..")
                .or(belongToAnyOf(ThreadLocal.class, StringBuilder.class)))
        .check(COMPILER_CLASSES);
  }

  private static boolean isOutside(JavaAccess<?> access) {
    JavaClass owner = access.getTargetOwner();
    return owner.isEquivalentTo(System.class)
        ? !PURE_SYSTEM_METHODS.contains(access.getName())
        : owner.getPackageName().equals("java.io") && owner.getSimpleName().contains("File");
  }

  private static String moduleOf(JavaClass type) {
    return type.getPackageName().split("\\.", -1)[2];
  }
}
