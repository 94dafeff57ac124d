package dev.lissom.build.internal;

import dev.lissom.build.internal.bundle.BundleOptions;
import dev.lissom.build.internal.bundle.Bundler;
import dev.lissom.build.internal.files.SourceFiles;
import dev.lissom.build.internal.jar.BuildState;
import dev.lissom.build.internal.jar.EditorFiles;
import dev.lissom.build.internal.jar.Output;
import dev.lissom.build.internal.jar.PackageJars;
import dev.lissom.build.internal.jar.SourceTree;
import dev.lissom.build.internal.pages.PagesApp;
import dev.lissom.build.internal.pages.PagesBuild;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.report.ProblemException;
import dev.lissom.build.internal.report.WarningPolicy;
import dev.lissom.build.internal.settings.SettingsException;
import dev.lissom.build.internal.types.Declarations;
import dev.lissom.pages.internal.format.BuildFiles;
import dev.lissom.pages.internal.format.DevFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A module of a Java build, whose pages go into its jar. The plugin of each build tool calls this.
 * Faults in the sources are in the results; an {@link IOException} is the machine's.
 */
public final class JavaModule {
  /**
   * Where a module's files are.
   *
   * @param sources the folder that holds {@code pages}, with links resolved
   * @param classes the compiled classes, beside which the output goes
   * @param workFolder for what must not be packaged
   * @param classPath the module's dependencies
   * @param packageJars WebJars and mvnpm jars; of two with one name, the first wins
   */
  public record Layout(
      Path sources, Path classes, Path workFolder, List<Path> classPath, List<Path> packageJars) {}

  /**
   * What a build is asked for.
   *
   * @param types classes and packages to declare for TypeScript; if none, every record
   * @param devServer the dev server's class path, for an app that runs from its classes
   * @param plugin the caller's own jars, a change to which calls for a build
   */
  public record Request(
      boolean sourceMaps,
      WarningPolicy warnings,
      List<String> types,
      List<Path> devServer,
      List<Path> plugin) {}

  /**
   * How a job went.
   *
   * @param count of the pages that were built, or of the files that were checked
   */
  public record Result(int count, List<Problem> problems) {}

  private final Layout layout;
  private final Tooling tooling;

  public JavaModule(Layout layout, Tooling tooling) {
    this.layout = layout;
    this.tooling = tooling;
  }

  /** Whether the jars of a Maven group hold npm packages. */
  public static boolean isPackageGroup(String group) {
    return (group + ".").startsWith("org.mvnpm.") || (group + ".").startsWith("org.webjars.");
  }

  public Path outputFolder() {
    return layout.classes().resolve(BuildFiles.FOLDER);
  }

  /**
   * Builds the pages, unless nothing has changed. After a failure the last output stays.
   *
   * @param warnings takes what cannot be declared for TypeScript
   * @return null if the output is up to date
   */
  public @Nullable Result build(Request request, Consumer<String> warnings) throws IOException {
    // These come first, so that the dev server and the editor can help with a page that fails.
    List<Path> packageFolders = unpackPackages();
    DevFile devFile = new DevFile(layout.sources(), request.devServer(), packageFolders);
    Output.update(layout.workFolder().resolve(DevFile.NAME), devFile.text());
    declare(request.types(), warnings);
    try {
      return buildPages(request, packageFolders);
    } catch (SettingsException e) {
      return new Result(0, List.of(e.problem()));
    } catch (ProblemException e) {
      return new Result(0, List.of(e.problem()));
    }
  }

  /** Finds the faults of every component, imported or not, and those of bundling. */
  public Result check() throws IOException {
    Set<Problem> problems = new LinkedHashSet<>();
    int checked = 0;
    try (Bundler bundler = tooling.start(project())) {
      problems.addAll(
          PagesBuild.run(bundler, unpackPackages(), BundleOptions.Maps.NONE).problems());
      for (Path file : SourceTree.files(layout.sources())) {
        String name = bundler.project().show(file);
        if ((SourceFiles.isComponent(name) || SourceFiles.isModule(name))
            && !file.startsWith(bundler.project().publicFolder())) {
          checked++;
          // Bundling has found a file's first error, which belongs in its place among the others.
          List<Problem> found = bundler.check(file.toRealPath(), BundleOptions.forRelease());
          found.forEach(problems::remove);
          problems.addAll(found);
        }
      }
    } catch (SettingsException e) {
      problems.add(e.problem());
    } catch (ProblemException e) {
      problems.add(e.problem());
    }
    return new Result(checked, List.copyOf(problems));
  }

  /**
   * Declares the module's classes as a build does, for a check of types.
   *
   * @throws ProblemException if the settings are at fault
   */
  public TypeSetup typeSetup(List<String> types, Consumer<String> warnings) throws IOException {
    declare(types, warnings);
    try {
      return new TypeSetup(project(), tooling, layout.workFolder());
    } catch (SettingsException e) {
      throw e.problem().raise();
    }
  }

  private void declare(List<String> types, Consumer<String> warnings) throws IOException {
    String declarations = Declarations.of(layout.classes(), layout.classPath(), types, warnings);
    EditorFiles.write(layout.workFolder(), layout.sources(), declarations);
  }

  private @Nullable Result buildPages(Request request, List<Path> packageFolders)
      throws IOException, SettingsException {
    Project project = project();
    BuildState state = new BuildState(layout.workFolder(), project, settings(request));
    if (state.isCurrent()) {
      return null;
    }
    state.forget();
    PagesBuild.Result built;
    try (Bundler bundler = tooling.start(project)) {
      BundleOptions.Maps maps =
          request.sourceMaps() ? BundleOptions.Maps.LINKED : BundleOptions.Maps.NONE;
      built = PagesBuild.run(bundler, packageFolders, maps);
    }
    if (built.problems().stream().noneMatch(request.warnings()::fails)) {
      state.remember(built.inputs(), Output.write(outputFolder(), built.files()));
    }
    return new Result(built.pages(), built.problems());
  }

  private Project project() throws IOException, SettingsException {
    return PagesApp.projectIn(layout.sources(), tooling.invocation(/* isServing= */ false, null));
  }

  private List<Path> unpackPackages() throws IOException {
    return PackageJars.unpack(layout.packageJars(), layout.workFolder().resolve("node_modules"));
  }

  /** All that shapes the output apart from the project's files. */
  private List<String> settings(Request request) {
    List<String> settings = new ArrayList<>();
    settings.add(outputFolder() + " " + request.sourceMaps() + " " + request.warnings());
    request.plugin().forEach(jar -> settings.add(BuildState.stamp(jar)));
    layout.packageJars().forEach(jar -> settings.add(BuildState.stamp(jar)));
    return settings;
  }
}
