package dev.lissom.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static dev.lissom.architecture.Product.PRODUCT;

import org.junit.jupiter.api.Test;

/** Any web framework can stand in front of the pages, and the tools take only their formats. */
class PagesTest {
  private static final String PAGES = "dev.lissom.pages..";
  private static final String FORMATS = "dev.lissom.pages.internal.format";

  @Test
  void pagesKnowNoServletAndNoSpring() {
    classes()
        .that()
        .resideInAPackage(PAGES)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "dev.lissom..",
            "java..",
            "org.jspecify..",
            "com.fasterxml.jackson..",
            "tools.jackson..")
        .check(PRODUCT);
  }

  @Test
  void onlyItsOwnWriterNeedsJackson3() {
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.Jackson3Writer(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("tools.jackson..")
        .check(PRODUCT);
  }

  @Test
  void theFormatsNeedNoRenderer() {
    noClasses()
        .that()
        .resideInAPackage(FORMATS)
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("dev.lissom..").and(not(resideInAnyPackage(FORMATS))))
        .check(PRODUCT);
  }

  @Test
  void theToolsUseOnlyTheFormats() {
    noClasses()
        .that()
        .resideInAnyPackage("dev.lissom.build..", "dev.lissom.dev..")
        .should()
        .dependOnClassesThat(resideInAnyPackage(PAGES).and(not(resideInAnyPackage(FORMATS))))
        .check(PRODUCT);
  }
}
