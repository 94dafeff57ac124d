package dev.lissom.build.internal.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lissom.build.internal.bundle.Bundle;
import dev.lissom.build.internal.bundle.BundleOptions;
import dev.lissom.build.internal.bundle.Bundler;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.report.ProblemException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Builds an app for production. */
public final class AppBuild {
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
      EntryPoints entries = new EntryPoints(project, options);
      List<EntryPage> pages = readInput(bundler, entries);
      Output output = new Output(project);
      Bundle bundle = bundler.bundle(options);
      problems.addAll(bundle.problems());
      if (!bundle.failed()) {
        files.putAll(bundle.files());
        for (EntryPage page : pages) {
          files.putAll(page.assets());
          String html =
              bundler
                  .plugins()
                  .transformPage(page.render(bundle), page.name(), /* isEarly= */ false);
          files.put(page.name(), html.getBytes(UTF_8));
        }
        output.write(files, entries, bundle);
      }
    } catch (ProblemException e) {
      problems.add(e.problem());
    }
    return new Result(files, problems);
  }

  private static List<EntryPage> readInput(Bundler bundler, EntryPoints entries)
      throws IOException {
    Project project = bundler.project();
    List<EntryPage> pages = new ArrayList<>();
    for (Path file : project.input()) {
      if (EntryPage.isPage(file)) {
        pages.add(EntryPage.read(bundler, file, entries));
      } else if (Files.isRegularFile(file)) {
        entries.addFile(file);
      } else {
        throw EntryPage.missing(project, file).raise();
      }
    }
    return pages;
  }
}
