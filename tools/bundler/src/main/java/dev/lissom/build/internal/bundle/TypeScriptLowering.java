package dev.lissom.build.internal.bundle;

import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.esbuild.Esbuild;
import dev.lissom.compiler.CompileException;
import dev.lissom.compiler.CompileOptions;
import dev.lissom.compiler.CompileResult;
import dev.lissom.compiler.Diagnostic;
import dev.lissom.compiler.Lissom;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.syntax.Syntax;
import dev.lissom.compiler.internal.template.tree.Root;
import dev.lissom.compiler.internal.template.tree.Script;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/**
 * Compiles files whose TypeScript is more than types, such as an enum, as Vite's preprocessor lets
 * them be. The compiler finds each such place, and esbuild turns it into JavaScript.
 */
final class TypeScriptLowering {
  static final String FEATURE = "typescript_invalid_feature";

  private final Esbuild esbuild;

  TypeScriptLowering(Esbuild esbuild) {
    this.esbuild = esbuild;
  }

  CompileResult compileModule(String shown, String source, CompileOptions.Builder options)
      throws IOException {
    try {
      return Lissom.compileModule(source, options.build());
    } catch (CompileException e) {
      if (!e.diagnostic().code().equals(FEATURE)) {
        throw e;
      }
      Esbuild.Transformed plain =
          esbuild.transform(
              source, List.of("--loader=ts", "--sourcemap=external", "--sourcefile=" + shown));
      if (!plain.errors().isEmpty()) {
        throw e;
      }
      return Lissom.compileModule(
          plain.code(), options.sourcemap(SourceMaps.parse(plain.map())).build());
    }
  }

  /** One statement is lowered at a time, and no line moves. */
  CompileResult compileComponent(String source, CompileOptions options) throws IOException {
    for (String text = source; ; ) {
      try {
        return Lissom.compile(text, options);
      } catch (CompileException e) {
        String lowered = e.diagnostic().code().equals(FEATURE) ? lower(text, e.diagnostic()) : text;
        if (lowered.equals(text)) {
          throw e;
        }
        text = lowered;
      }
    }
  }

  /** The same text if the place is in no script, or cannot be lowered. */
  private String lower(String source, Diagnostic fault) throws IOException {
    Syntax syntax = Syntax.ofComponent(source, /* extensions= */ true);
    Root root = syntax.root();
    int start = requireNonNull(fault.start()).character();
    int end = requireNonNull(fault.end()).character();
    boolean isInScript = false;
    for (Script script : Arrays.asList(root.module, root.instance)) {
      if (script != null && script.program.start <= start && end <= script.program.end) {
        isInScript = true;
        for (Statement statement : script.program.body) {
          if (statement.start <= start && end <= statement.end) {
            start = statement.start;
            end = statement.end;
          }
        }
      }
    }
    String text = syntax.text();
    String written = text.substring(start, end);
    Esbuild.Transformed plain =
        esbuild.transform(written, List.of("--loader=ts", "--minify-whitespace", "--charset=utf8"));
    if (!isInScript || !plain.errors().isEmpty()) {
      return source;
    }
    String code = plain.code().strip();
    long lost = written.lines().count() - code.lines().count();
    return text.substring(0, start)
        + code
        + "\n".repeat((int) Math.max(0, lost))
        + text.substring(end);
  }
}
