package dev.lissom.compiler.fuzz;

import dev.lissom.compiler.CompileException;
import dev.lissom.compiler.CompileOptions;
import dev.lissom.compiler.CompileOptions.Generate;
import dev.lissom.compiler.CompileResult;
import dev.lissom.compiler.Diagnostic;
import dev.lissom.compiler.Lissom;
import java.util.List;

/** What must hold for any input: it ends in a proper error, or in code that parses. */
public final class Survival {
  /** The first accepts the most, so that what it rejects needs no other try. */
  public static final List<CompileOptions> MODES =
      List.of(
          mode(Generate.CLIENT).experimentalAsync(true).build(),
          mode(Generate.SERVER).experimentalAsync(true).dev(true).build(),
          mode(Generate.CLIENT).experimentalAsync(true).dev(true).hmr(true).build(),
          mode(Generate.SERVER).injectCss(true).build(),
          mode(Generate.CLIENT).customElement(true).set("fragments", "tree").build());

  private static final CompileOptions PARSE =
      CompileOptions.builder().generate(Generate.NONE).extensions(false).build();

  private Survival() {}

  private static CompileOptions.Builder mode(Generate generate) {
    return CompileOptions.builder().generate(generate).extensions(true);
  }

  /** Compiles a component or a module, by its name, in each mode. */
  public static void check(String filename, String source) {
    for (CompileOptions mode : MODES) {
      CompileResult result;
      try {
        result = compile(filename, source, mode);
      } catch (CompileException e) {
        if (e.diagnostic().code().equals("internal_error")) {
          throw new AssertionError(e.getMessage() + " with " + mode, e.getCause());
        }
        if (mode.equals(MODES.get(0))) {
          return;
        }
        continue;
      }
      requireParses(result.js().code(), mode);
    }
  }

  public static CompileResult compile(String filename, String source, CompileOptions mode) {
    CompileOptions options = mode.toBuilder().filename(filename).build();
    return filename.endsWith(".svelte")
        ? Lissom.compile(source, options)
        : Lissom.compileModule(source, options);
  }

  /** Generated code breaks rules that come after parsing, such as the ban on the name {@code $}. */
  private static void requireParses(String code, CompileOptions mode) {
    try {
      Lissom.compileModule(code, PARSE);
    } catch (CompileException e) {
      Diagnostic error = e.diagnostic();
      if (error.code().equals("js_parse_error")) {
        AssertionError failure =
            new AssertionError(
                "The output does not parse with " + mode + ": " + e.getMessage() + "\n" + code);
        // Jazzer tells findings apart by their stack traces, which here would all be the same.
        String kind = error.message().replaceAll("`.*?`", "") + MODES.indexOf(mode);
        failure.setStackTrace(
            new StackTraceElement[] {new StackTraceElement("output", kind, null, 0)});
        throw failure;
      }
    }
  }
}
