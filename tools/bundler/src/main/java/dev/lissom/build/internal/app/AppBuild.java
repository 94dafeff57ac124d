package dev.lissom.build.internal.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lissom.build.internal.bundle.Bundle;
import dev.lissom.build.internal.bundle.BundleOptions;
import dev.lissom.build.internal.bundle.Bundler;
import dev.lissom.build.internal.files.FileErrors;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.report.ProblemException;
import dev.lissom.compiler.Diagnostic;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Builds an app for production. */
public final class AppBuild {
  /** The output's folder, in the project's root. */
  public static final String OUTPUT = "dist";

  /**
   * How a build went. After an error nothing has been written.
   *
   * @param files what was generated, by path; the copies of {@code public/} are not among them
   */
  public record Result(SortedMap<String, byte[]> files, List<Problem> problems) {
    public boolean failed() {
      return Problem.anyError(problems);
    }
  }

  private AppBuild() {}

  public static Result run(Bundler bundler) throws IOException {
    Project project = bundler.project();
    List<Problem> problems = new ArrayList<>(project.warnings());
    SortedMap<String, byte[]> files = new TreeMap<>();
    try {
      BundleOptions options = BundleOptions.forRelease();
      EntryPage page = EntryPage.read(project, options);
      Bundle bundle = bundler.bundle(options);
      problems.addAll(bundle.problems());
      if (!bundle.failed()) {
        files.putAll(bundle.files());
        files.putAll(page.assets());
        files.put(EntryPage.NAME, page.render(bundle).getBytes(UTF_8));
        String base = project.app().base();
        files.put(Manifest.PATH, Manifest.of(base, page.entries(), bundle, files.keySet()));
        write(project, files);
      }
    } catch (ProblemException e) {
      problems.add(e.problem());
    }
    return new Result(files, problems);
  }

  private static void write(Project project, Map<String, byte[]> files) {
    try {
      OutputFolder.replace(project.root().resolve(OUTPUT), project.publicFolder(), files);
    } catch (IOException e) {
      boolean isSource =
          e instanceof FileSystemException failure
              && String.valueOf(failure.getFile()).startsWith(project.publicFolder().toString());
      Diagnostic fault =
          isSource ? FileErrors.unreadable("public", e) : FileErrors.unwritable(OUTPUT, e);
      throw new Problem(fault, null).raise();
    }
  }
}
