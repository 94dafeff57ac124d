package dev.lissom.maven.internal;

import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.bundle.Bundler;
import dev.lissom.build.internal.files.FileErrors;
import dev.lissom.build.internal.packages.Network;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.report.ProblemException;
import dev.lissom.build.internal.settings.SettingsException;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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

/** What both goals need: the project, its packages and a bundler. */
abstract class LissomMojo extends AbstractMojo {
  /** The folder that holds <code>pages</code>. */
  @Parameter(property = "lissom.sources", defaultValue = "${project.basedir}/src/main/svelte")
  private @Nullable File sources;

  /** Fails the build on a warning too. */
  @Parameter(property = "lissom.failOnWarnings", defaultValue = "false")
  boolean failOnWarnings;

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

  /** Does the goal's work, in a source folder that exists. */
  abstract void run(Path folder, Report report)
      throws IOException, SettingsException, MojoFailureException;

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
      Report report = new Report(getLog(), root, failOnWarnings);
      try {
        run(root, report);
      } catch (SettingsException e) {
        report.print(List.of(new Problem(e.diagnostic(), null)));
      } catch (ProblemException e) {
        report.print(List.of(e.problem()));
      }
    } catch (FileSystemException e) {
      throw new MojoExecutionException(
          FileErrors.unwritable(String.valueOf(e.getFile()), e).toString(), e);
    } catch (IOException e) {
      throw new MojoExecutionException(e.getMessage(), e);
    }
  }

  final MavenProject module() {
    return requireNonNull(module);
  }

  /** The plugin's own jar and its dependencies. */
  final List<Artifact> pluginArtifacts() {
    return requireNonNull(plugin).getArtifacts();
  }

  /** For what must not be packaged. */
  final Path workFolder() {
    return Path.of(module().getBuild().getDirectory(), "lissom");
  }

  /** Unpacks the packages that the POM names, and gives their folder if there are any. */
  final List<Path> unpackPackages() throws IOException {
    List<Artifact> artifacts = new ArrayList<>(module().getArtifacts());
    artifacts.addAll(pluginArtifacts());
    return PomPackages.unpack(artifacts, workFolder().resolve("node_modules"));
  }

  final Bundler startBundler(Project project) throws IOException {
    Network network = Proxies.networkOf(requireNonNull(session), decrypter);
    Bundler bundler = Bundler.start(project);
    bundler.installWith(network, notice -> getLog().info(notice));
    return bundler;
  }
}
