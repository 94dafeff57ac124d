package dev.lissom.cli;

import dev.lissom.build.internal.files.SourceFiles;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.compiler.CompileOptions;
import dev.lissom.compiler.CompileResult;
import dev.lissom.compiler.Lissom;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * One source file.
 *
 * @param file absolute
 * @param shownAs its name in messages
 * @param options those of its project
 */
record Input(Path file, String shownAs, CompileOptions options) {
  /** The compiler names files from the project's root, and a terminal needs them from here. */
  List<Problem> named(List<Problem> problems) {
    List<Problem> named = new ArrayList<>();
    for (Problem problem : problems) {
      named.add(problem.named(shownAs));
    }
    return named;
  }

  CompileResult compile(String source, CompileOptions.Builder ownOptions) {
    String filename = file.toString();
    CompileOptions named = ownOptions.filename(filename).build();
    return SourceFiles.isModule(filename)
        ? Lissom.compileModule(source, named)
        : Lissom.compile(source, named);
  }
}
