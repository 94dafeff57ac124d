package dev.lissom.maven.internal;

import dev.lissom.build.internal.bundle.BundleOptions;
import dev.lissom.build.internal.bundle.Bundler;
import dev.lissom.build.internal.files.SourceFiles;
import dev.lissom.build.internal.pages.PagesApp;
import dev.lissom.build.internal.pages.PagesBuild;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.report.ProblemException;
import dev.lissom.build.internal.settings.SettingsException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.settings.crypto.SettingsDecrypter;

/**
 * Reports the errors and warnings of every component, whether a page imports it or not, and those
 * of bundling. It leaves the classes folder as it is.
 */
@Mojo(
    name = "check",
    defaultPhase = LifecyclePhase.VERIFY,
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
public final class CheckMojo extends LissomMojo {
  @Inject
  public CheckMojo(SettingsDecrypter decrypter) {
    super(decrypter);
  }

  @Override
  void run(Path folder, Report report) throws IOException, SettingsException, MojoFailureException {
    Project project = PagesApp.projectIn(folder, System.getenv());
    Set<Problem> problems = new LinkedHashSet<>();
    int checked = 0;
    try (Bundler bundler = startBundler(project)) {
      problems.addAll(
          PagesBuild.run(bundler, unpackPackages(), BundleOptions.Maps.NONE).problems());
      for (Path file : SourceTree.files(folder)) {
        String name = project.show(file);
        if ((SourceFiles.isComponent(name) || SourceFiles.isModule(name))
            && !file.startsWith(project.publicFolder())) {
          checked++;
          problems.addAll(compile(bundler, file));
        }
      }
    }
    report.print(problems);
    getLog().info("Checked " + Report.count(checked, "file"));
  }

  private static List<Problem> compile(Bundler bundler, Path file) throws IOException {
    try {
      return bundler.compile(file.toRealPath(), BundleOptions.forRelease()).warnings();
    } catch (ProblemException e) {
      return List.of(e.problem());
    }
  }
}
