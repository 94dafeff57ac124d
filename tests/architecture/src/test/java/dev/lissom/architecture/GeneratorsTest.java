package dev.lissom.architecture;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static dev.lissom.architecture.Product.PRODUCT;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** What keeps lowering, the analysis and the generators apart. */
class GeneratorsTest {
  private static final String INTERNAL = "dev.lissom.compiler.internal.";
  private static final int LARGEST_CYCLE = 8;

  /** So a check, which generates nothing, finds every error and warning that compiling does. */
  @Test
  void generatorsAndPrintersReportNothing() {
    noClasses()
        .that()
        .resideInAnyPackage(packages("emit", "client", "server", "js.print", "js.fold"))
        .or()
        .haveNameMatching(INTERNAL + "analyze.style.(RulePrinter|SelectorPrinter|CssOutput).*")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages("diagnostic", "analyze.check", "analyze.names"))
        .check(PRODUCT);
  }

  @Test
  void theAnalysisHasOnlyFinalFields() {
    fields().that().areDeclaredIn(INTERNAL + "analyze.Analysis").should().beFinal().check(PRODUCT);
  }

  @Test
  void theTreesAreSealed() {
    List<JavaClass> open =
        PRODUCT.that(resideInAnyPackage(packages("js.tree", "template.tree", "css"))).stream()
            .filter(type -> type.isAssignableTo(INTERNAL + "source.Span"))
            .filter(type -> !type.getSubclasses().isEmpty())
            .toList();

    assertThat(open).isNotEmpty().allMatch(type -> type.reflect().isSealed(), "is sealed");
  }

  @Test
  void fewFilesReachEachOther() {
    Map<String, Set<String>> uses = new HashMap<>();
    String[] packages = packages("lower", "analyze", "emit", "client", "server");
    for (JavaClass type : PRODUCT.that(resideInAnyPackage(packages))) {
      Set<String> own = uses.computeIfAbsent(fileOf(type), unused -> new TreeSet<>());
      for (Dependency dependency : type.getDirectDependenciesFromSelf()) {
        own.add(fileOf(dependency.getTargetClass().getBaseComponentType()));
      }
    }
    Map<String, Set<String>> reached = new HashMap<>();
    uses.keySet().forEach(file -> reached.put(file, reachedFrom(file, uses)));

    assertThat(reached).isNotEmpty();
    reached.forEach(
        (file, others) ->
            assertThat(others.stream().filter(other -> reached.get(other).contains(file)))
                .as("the cycle through " + file)
                .hasSizeLessThanOrEqualTo(LARGEST_CYCLE));
  }

  private static Set<String> reachedFrom(String start, Map<String, Set<String>> uses) {
    Set<String> reached = new TreeSet<>();
    Deque<String> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      for (String next : uses.get(pending.remove())) {
        if (uses.containsKey(next) && reached.add(next)) {
          pending.add(next);
        }
      }
    }
    return reached;
  }

  private static String fileOf(JavaClass type) {
    return type.getEnclosingClass().map(GeneratorsTest::fileOf).orElse(type.getName());
  }

  private static String[] packages(String... names) {
    return List.of(names).stream().map(name -> INTERNAL + name + "..").toArray(String[]::new);
  }
}
