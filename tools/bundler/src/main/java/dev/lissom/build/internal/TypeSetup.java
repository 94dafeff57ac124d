package dev.lissom.build.internal;

import dev.lissom.build.internal.bundle.Assets;
import dev.lissom.build.internal.jar.EditorFiles;
import dev.lissom.build.internal.packages.NpmTools;
import dev.lissom.build.internal.packages.PackageException;
import dev.lissom.build.internal.packages.Packages;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.project.TsConfig;
import dev.lissom.build.internal.project.TsConfigs;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.toolchain.NativeTools;
import dev.lissom.toolchain.SvelteRuntime;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What checking a project's types needs of its settings and packages. */
public final class TypeSetup {
  /** Its protocol is not yet stable, so a project's own version is never used. */
  private static final String TYPESCRIPT = "7.1.2";

  private static final String MAVEN_WORK_FOLDER = "target/lissom";

  private final Project project;
  private final Packages packages;
  private final TsConfigs configs;
  private final Path workFolder;

  /**
   * With the declarations that a Maven build in the project's folder has left, if there was one.
   */
  public TypeSetup(Project project, Tooling tooling) {
    this(project, tooling, project.root().resolve(MAVEN_WORK_FOLDER));
  }

  TypeSetup(Project project, Tooling tooling, Path workFolder) {
    this.project = project;
    this.workFolder = workFolder;
    configs = new TsConfigs(project);
    packages =
        new Packages(
            project.root(),
            project.tools(),
            project.variables(),
            tooling.network(),
            tooling.notices());
  }

  public Project project() {
    return project;
  }

  /** The endings of the files whose import gives a URL, without their dots. */
  public static List<String> assetExtensions() {
    List<String> extensions = new ArrayList<>();
    for (String pattern : Assets.EXTENSIONS.split("\\|", -1)) {
      extensions.add(pattern.replace("?", ""));
      if (pattern.contains("?")) {
        extensions.add(pattern.replaceAll(".\\?", ""));
      }
    }
    return extensions;
  }

  /**
   * The native {@code tsc}, from Lissom's cache.
   *
   * @throws ProblemException if it cannot be installed
   */
  public Path typeScript() throws InterruptedException {
    String platform = NativeTools.platform().replace("macos", "darwin").replace("windows", "win32");
    try {
      return new NpmTools(packages)
          .cached("@typescript/typescript-" + platform, TYPESCRIPT)
          .resolve(platform.startsWith("win32") ? "lib/tsc.exe" : "lib/tsc");
    } catch (PackageException e) {
      throw new Problem(e.diagnostic(), null).raise();
    }
  }

  /** The folder of the embedded {@code svelte} package. */
  public Path svelte() throws IOException {
    return SvelteRuntime.unpack(project.tools().cache()).resolve("svelte").toRealPath();
  }

  /** The {@code tsconfig.json} or {@code jsconfig.json} that governs a file, as in a build. */
  public @Nullable Path configOf(Path file) {
    TsConfig config = configs.governing(file);
    return config == null ? null : config.file();
  }

  /** The declarations of {@code $java/…}. The file need not exist. */
  public Path javaDeclarations() {
    return workFolder.resolve(EditorFiles.DECLARATIONS);
  }

  /** Where a Maven build in a folder leaves them. */
  public static Path javaDeclarationsIn(Path module) {
    return module.resolve(MAVEN_WORK_FOLDER).resolve(EditorFiles.DECLARATIONS);
  }

  /** The packages that came in jars. The folder need not exist. */
  public Path jarPackages() {
    return workFolder.resolve("node_modules");
  }

  /**
   * Installs the project's packages if it lists one of these, and returns whether any changed.
   *
   * @throws ProblemException if they cannot be installed
   */
  public boolean installFor(Collection<String> specifiers) throws InterruptedException {
    try {
      return packages.installFor(specifiers);
    } catch (PackageException e) {
      throw new Problem(e.diagnostic(), null).raise();
    }
  }
}
