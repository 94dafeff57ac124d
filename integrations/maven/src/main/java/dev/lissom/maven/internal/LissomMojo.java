package dev.lissom.maven.internal;

import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.JavaModule;
import dev.lissom.build.internal.Tooling;
import dev.lissom.build.internal.files.FileErrors;
import dev.lissom.build.internal.report.WarningPolicy;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.settings.crypto.SettingsDecrypter;
import org.jspecify.annotations.Nullable;

/** What both goals need: Maven's module, in the bundler's terms. */
abstract class LissomMojo extends AbstractMojo {
  /** The folder that holds <code>pages</code>. */
  @Parameter(property = "lissom.sources", defaultValue = "${project.basedir}/src/main/svelte")
  private @Nullable File sources;

  /** Fails the build on a warning too, unless it is advisory, as the newer deprecations are. */
  @Parameter(property = "lissom.failOnWarnings", defaultValue = "false")
  private boolean failOnWarnings;

  /** Fails the build on any warning, advisory or not. */
  @Parameter(property = "lissom.failOnAllWarnings", defaultValue = "false")
  private boolean failOnAllWarnings;

  /** Shows each deprecation, and not one line for each kind. */
  @Parameter(property = "lissom.listDeprecations", defaultValue = "false")
  private boolean listDeprecations;

  /**
   * Classes to declare for TypeScript, and packages of this module whose records to declare. By
   * default, every record of this module.
   */
  @Parameter private List<String> types = List.of();

  /** Skips the goal. */
  @Parameter(property = "lissom.skip", defaultValue = "false")
  private boolean skip;

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  private @Nullable MavenProject module;

  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  private @Nullable MavenSession session;

  @Parameter(defaultValue = "${plugin}", readonly = true, required = true)
  private @Nullable PluginDescriptor plugin;

  private final SettingsDecrypter decrypter;

  LissomMojo(SettingsDecrypter decrypter) {
    this.decrypter = decrypter;
  }

  /** Does the goal's work, on a module whose source folder exists. */
  abstract void run(JavaModule module, Report report) throws IOException, MojoFailureException;

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    Path folder = requireNonNull(sources).toPath();
    if (skip) {
      getLog().info("Skipped");
      return;
    }
    if (!Files.isDirectory(folder)) {
      getLog().info("Skipped, since there is no " + folder);
      return;
    }
    try {
      Path root = folder.toRealPath();
      Tooling tooling =
          new Tooling(
              Proxies.networkOf(requireNonNull(session), decrypter),
              notice -> getLog().info(notice));
      run(new JavaModule(layout(root), tooling), new Report(getLog(), root, warningPolicy()));
    } catch (FileSystemException e) {
      throw new MojoExecutionException(
          FileErrors.unwritable(String.valueOf(e.getFile()), e).toString(), e);
    } catch (IOException e) {
      throw new MojoExecutionException(e.getMessage(), e);
    }
  }

  final WarningPolicy warningPolicy() {
    return new WarningPolicy(
        WarningPolicy.FailOn.of(failOnWarnings, failOnAllWarnings),
        listDeprecations,
        "-Dlissom.listDeprecations");
  }

  final List<String> types() {
    return types;
  }

  /** The plugin's own jar and its dependencies. */
  final List<Artifact> pluginArtifacts() {
    return requireNonNull(plugin).getArtifacts();
  }

  static boolean isPackage(Artifact artifact) {
    return JavaModule.isPackageGroup(artifact.getGroupId())
        && artifact.getType().equals("jar")
        && artifact.getFile() != null;
  }

  private JavaModule.Layout layout(Path root) {
    MavenProject project = requireNonNull(module);
    List<Path> classPath =
        project.getArtifacts().stream()
            .filter(artifact -> artifact.getArtifactHandler().isAddedToClasspath())
            .map(artifact -> artifact.getFile().toPath())
            .toList();
    List<Path> packageJars =
        Stream.concat(project.getArtifacts().stream(), pluginArtifacts().stream())
            .filter(LissomMojo::isPackage)
            .map(artifact -> artifact.getFile().toPath())
            .toList();
    return new JavaModule.Layout(
        root,
        Path.of(project.getBuild().getOutputDirectory()),
        Path.of(project.getBuild().getDirectory(), "lissom"),
        classPath,
        packageJars);
  }
}
