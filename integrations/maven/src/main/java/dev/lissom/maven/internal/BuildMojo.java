package dev.lissom.maven.internal;

import dev.lissom.build.internal.JavaModule;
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

  @Inject
  public BuildMojo(SettingsDecrypter decrypter) {
    super(decrypter);
  }

  @Override
  void run(JavaModule module, Report report) throws IOException, MojoFailureException {
    List<Path> plugin = new ArrayList<>();
    List<Path> devServer = new ArrayList<>();
    for (Artifact artifact : pluginArtifacts()) {
      plugin.add(artifact.getFile().toPath());
      if (!artifact.getType().equals("maven-plugin") && !isPackage(artifact)) {
        devServer.add(artifact.getFile().toPath());
      }
    }
    JavaModule.Result result =
        module.build(
            new JavaModule.Request(sourceMaps, warningPolicy(), types(), devServer, plugin),
            warning -> getLog().warn(warning));
    if (result == null) {
      getLog().info("The pages are up to date");
      return;
    }
    report.print(result.problems());
    getLog()
        .info("Built " + Report.count(result.count(), "page") + " into " + module.outputFolder());
  }
}
