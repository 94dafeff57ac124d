package dev.lissom.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static dev.lissom.architecture.Product.PRODUCT;

import com.tngtech.archunit.core.domain.JavaClass;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Other modules reach a tool through its facade, which is its package {@code internal} itself. */
class FacadesTest {
  @Test
  void theBundlerIsReachedThroughItsFacade() {
    onlyFacadeOf(
        "dev.lissom.build",
        Set.of(
            // What the facade takes and gives.
            "config.Invocation",
            "modules.BundledPackages",
            "modules.Outcome",
            "modules.Source",
            "modules.Transformed",
            "packages.Network",
            "pages.Page",
            "pages.PageProps",
            "pages.PagesApp",
            "project.Project",
            "report",
            "settings.AppSettings",
            "settings.ConfigFunction",
            "settings.ProjectSettings",
            "settings.ServerSettings",
            "settings.SettingsException",
            // What knows nothing of bundling.
            "files",
            "json"));
  }

  @Test
  void theDevServerIsReachedThroughItsFacade() {
    onlyFacadeOf("dev.lissom.dev", Set.of("http.ListenException", "session.DevHost", "watch"));
  }

  @Test
  void theToolsPackagesHaveNoCycle() {
    slices().matching("dev.lissom.build.(**)").should().beFreeOfCycles().check(PRODUCT);
    slices().matching("dev.lissom.dev.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  /** Takes the further classes and packages that are open, by their names below the facade. */
  private static void onlyFacadeOf(String module, Set<String> open) {
    String facade = module + ".internal.";
    noClasses()
        .that()
        .resideOutsideOfPackage(module + "..")
        .should()
        .dependOnClassesThat(
            describe(
                "are behind the facade of " + module,
                type ->
                    type.getPackageName().startsWith(facade)
                        && !open.contains(type.getPackageName().substring(facade.length()))
                        && !open.contains(outermostName(type).substring(facade.length()))))
        .check(PRODUCT);
  }

  private static String outermostName(JavaClass type) {
    return type.getBaseComponentType().getName().split("\\$", -1)[0];
  }
}
