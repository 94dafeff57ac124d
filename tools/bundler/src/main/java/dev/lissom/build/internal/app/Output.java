package dev.lissom.build.internal.app;

import dev.lissom.build.internal.bundle.Bundle;
import dev.lissom.build.internal.files.FileErrors;
import dev.lissom.build.internal.files.FileTrees;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.settings.Layout;
import dev.lissom.compiler.Diagnostic;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/** Decides what a build puts into its folder, and what it may take out. */
final class Output {
  private final Project project;
  private final Path folder;

  /** Refuses a folder in which the build would replace its own sources. */
  Output(Project project) throws IOException {
    this.project = project;
    folder = project.outputFolder();
    if (Files.exists(folder) && Files.isSameFile(folder, project.root())) {
      throw Problem.error(
              "output_invalid",
              "The output folder is the app's own, so the build would replace its pages",
              "Name another with `outDir` or `--out-dir`.")
          .raise();
    }
  }

  /** Adds the manifest to the files, and writes them with a copy of the public folder. */
  void write(Map<String, byte[]> files, EntryPoints entries, Bundle bundle) {
    Path source = project.publicFolder();
    try {
      Map<String, Path> copies = copies(source);
      files.put(
          Manifest.PATH,
          Manifest.of(
              project.app().base(), entries.names, bundle, files.keySet(), copies.keySet()));
      OutputFolder output = new OutputFolder(folder, copies, files);
      if (isAllOurs()) {
        output.replace();
      } else {
        output.update(Manifest.writtenIn(folder));
      }
    } catch (IOException e) {
      boolean isSource =
          e instanceof FileSystemException failure
              && String.valueOf(failure.getFile()).startsWith(source.toString());
      Diagnostic fault =
          isSource
              ? FileErrors.unreadable(project.show(source), e)
              : FileErrors.unwritable(project.show(folder), e);
      throw new Problem(fault, null).raise();
    }
  }

  /** Any folder but {@code dist} may hold other files too, such as a server's own. */
  private boolean isAllOurs() throws IOException {
    return project.app().layout().emptiesOutDir()
        && folder.equals(project.root().resolve(Layout.USUAL.outDir()))
        && !holds(project.publicFolder())
        && !holds(project.root());
  }

  /** A setting may put sources there, and so may a link. */
  private boolean holds(Path sources) throws IOException {
    return Files.exists(folder)
        && Files.exists(sources)
        && sources.toRealPath().startsWith(folder.toRealPath());
  }

  /** The public files, by their paths below the base. */
  private Map<String, Path> copies(Path source) throws IOException {
    Map<String, Path> copies = new TreeMap<>();
    if (project.app().layout().copiesPublicDir() && Files.isDirectory(source)) {
      for (Path file : FileTrees.files(source)) {
        // Where the output lies in the public folder, they are the last build's.
        if (!file.startsWith(folder) || (source.startsWith(folder) && !source.equals(folder))) {
          copies.put(source.relativize(file).toString().replace(File.separatorChar, '/'), file);
        }
      }
    }
    return copies;
  }
}
