package dev.lissom.cli;

import dev.lissom.build.internal.files.SourceFiles;
import dev.lissom.compiler.CompileOptions;
import dev.lissom.compiler.CompileResult;
import dev.lissom.compiler.Lissom;
import java.nio.file.Path;

/**
 * One source file.
 *
 * @param file absolute
 * @param shownAs its name in messages
 * @param options those of its project
 */
record Input(Path file, String shownAs, CompileOptions options) {
  CompileResult compile(String source, CompileOptions.Builder ownOptions) {
    String filename = file.toString();
    CompileOptions named = ownOptions.filename(filename).build();
    return SourceFiles.isModule(filename)
        ? Lissom.compileModule(source, named)
        : Lissom.compile(source, named);
  }
}
