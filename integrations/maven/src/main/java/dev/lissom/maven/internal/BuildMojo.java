package dev.lissom.maven.internal;

import dev.lissom.build.internal.bundle.BundleOptions;
import dev.lissom.build.internal.bundle.Bundler;
import dev.lissom.build.internal.pages.PagesApp;
import dev.lissom.build.internal.pages.PagesBuild;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.settings.SettingsException;
import dev.lissom.maven.internal.types.Declarations;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.settings.crypto.SettingsDecrypter;

/** Builds the pages into the classes folder, for the browser and for the server. */
@Mojo(
    name = "build",
    defaultPhase = LifecyclePhase.COMPILE,
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
public final class BuildMojo extends LissomMojo {
  /** Serves source maps beside the scripts and style sheets. They hold the sources' text. */
  @Parameter(property = "lissom.sourceMaps", defaultValue = "false")
  private boolean sourceMaps;

  /**
   * Classes to declare for TypeScript, and packages of this module whose records to declare. By
   * default, every record of this module.
   */
  @Parameter private List<String> types = List.of();

  @Inject
  public BuildMojo(SettingsDecrypter decrypter) {
    super(decrypter);
  }

  @Override
  void run(Path folder, Report report) throws IOException, SettingsException, MojoFailureException {
    // These come first, so that the dev server and the editor can help with a page that fails.
    List<Path> packageFolders = unpackPackages();
    DevFile.write(workFolder(), folder, pluginArtifacts(), packageFolders);
    EditorFiles.write(workFolder(), folder, declarations());

    Project project = PagesApp.projectIn(folder, System.getenv());
    Path output = Path.of(module().getBuild().getOutputDirectory(), PagesBuild.FOLDER);
    BuildState state = new BuildState(workFolder(), project, settings(output));
    if (state.isCurrent()) {
      getLog().info("The pages are up to date");
      return;
    }
    state.forget();
    PagesBuild.Result result;
    try (Bundler bundler = startBundler(project)) {
      BundleOptions.Maps maps = sourceMaps ? BundleOptions.Maps.LINKED : BundleOptions.Maps.NONE;
      result = PagesBuild.run(bundler, packageFolders, maps);
    }
    report.print(result.problems());
    state.remember(result.inputs(), Output.write(output, result.files()));
    getLog().info("Built " + Report.count(result.pages(), "page") + " into " + output);
  }

  private String declarations() throws IOException {
    List<Path> dependencies = new ArrayList<>();
    for (Artifact artifact : module().getArtifacts()) {
      if (artifact.getArtifactHandler().isAddedToClasspath()) {
        dependencies.add(artifact.getFile().toPath());
      }
    }
    Path classes = Path.of(module().getBuild().getOutputDirectory());
    return Declarations.of(classes, dependencies, types, warning -> getLog().warn(warning));
  }

  /** All that shapes the result apart from the project's files. */
  private List<String> settings(Path output) {
    List<String> settings = new ArrayList<>();
    settings.add(output + " " + sourceMaps + " " + failOnWarnings);
    for (Artifact artifact : pluginArtifacts()) {
      settings.add(BuildState.stamp(artifact.getFile()));
    }
    for (Artifact artifact : module().getArtifacts()) {
      if (PomPackages.isPackage(artifact)) {
        settings.add(BuildState.stamp(artifact.getFile()));
      }
    }
    return settings;
  }
}
