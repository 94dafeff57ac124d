package dev.lissom.build.internal.bundle;

import static java.util.Objects.requireNonNullElse;

import dev.lissom.build.internal.bundle.resolve.NeedsNode;
import dev.lissom.build.internal.bundle.resolve.Specifiers;
import dev.lissom.build.internal.bundle.runtime.ClassComponents;
import dev.lissom.build.internal.esbuild.Esbuild;
import dev.lissom.build.internal.files.SourceFiles;
import dev.lissom.build.internal.files.Stamps;
import dev.lissom.build.internal.files.TextFiles;
import dev.lissom.build.internal.plugins.Changed;
import dev.lissom.build.internal.plugins.Trace;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.project.SvelteFour;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.report.ProblemException;
import dev.lissom.build.internal.styles.ComponentStyle;
import dev.lissom.build.internal.styles.Styles;
import dev.lissom.compiler.CompileException;
import dev.lissom.compiler.CompileOptions;
import dev.lissom.compiler.CompileResult;
import dev.lissom.compiler.Diagnostic;
import dev.lissom.compiler.SourceMap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Compiles each file once for each kind of bundle, until it or its style's inputs change. */
final class Compilations {

  private final Project project;
  private final boolean isSvelte4;
  private final TypeScriptLowering typeScript;
  private final Function<BundleOptions, Styles> styles;
  private final Map<String, Compiled> known = new ConcurrentHashMap<>();

  Compilations(Project project, Esbuild esbuild, Function<BundleOptions, Styles> styles) {
    this.styles = styles;
    this.project = project;
    isSvelte4 = SvelteFour.isAt(project.root());
    typeScript = new TypeScriptLowering(esbuild);
  }

  Compiled compile(Path file, BundleOptions bundle) throws IOException {
    return compile(file, new Changed(TextFiles.read(file, project.show(file)), null), bundle);
  }

  /** Takes the source as a plugin has left it. */
  Compiled compile(Path file, Changed changed, BundleOptions bundle) throws IOException {
    String source = changed.code();
    Trace trace = changed.trace();
    String shown = project.show(file);
    Compiled compiled = last(file, bundle);
    if (compiled == null || !compiled.source().equals(source) || !compiled.inputs().areCurrent()) {
      try {
        compiled =
            isSvelte4 && SourceFiles.isComponent(shown)
                ? compileOld(file, shown, source, bundle)
                : compile(file, shown, source, bundle);
      } catch (CompileException e) {
        throw traced(new Problem(e.diagnostic(), source), file, trace).raise();
      } catch (ProblemException e) {
        throw traced(e.problem(), file, trace).raise();
      }
      compiled = trace == null ? compiled : traced(compiled, file, trace);
      known.put(key(file, bundle), compiled);
    }
    return compiled;
  }

  List<Problem> check(Path file, BundleOptions bundle) throws IOException {
    try {
      return compile(file, bundle).warnings();
    } catch (ProblemException e) {
      // An error of a step around the compiler may be the cause of the compiler's own.
      List<Problem> all = findAll(file, bundle);
      return all.contains(e.problem()) ? all : List.of(e.problem());
    }
  }

  /** None if the file cannot be read, or its style cannot be made into CSS. */
  private List<Problem> findAll(Path file, BundleOptions bundle) throws IOException {
    String shown = project.show(file);
    boolean isModule = !SourceFiles.isComponent(shown);
    try {
      String source = TextFiles.read(file, shown);
      ComponentStyle style =
          isModule ? null : styles.apply(bundle).beforeScoping(file, source, /* isLast= */ false);
      String text = style == null ? source : style.text();
      return Problem.allIn(text, isModule, options(shown, bundle).build()).stream()
          .filter(one -> !one.diagnostic().code().equals(TypeScriptLowering.FEATURE))
          .map(one -> style == null ? one : style.place(one))
          .toList();
    } catch (ProblemException e) {
      return List.of();
    }
  }

  @Nullable Compiled last(Path file, BundleOptions bundle) {
    return known.get(key(file, bundle));
  }

  private CompileOptions.Builder options(String shown, BundleOptions bundle) {
    CompileOptions.Builder options =
        project.settings().compilerOptions().toBuilder()
            .filename(shown)
            .generate(
                bundle.isServer() ? CompileOptions.Generate.SERVER : CompileOptions.Generate.CLIENT)
            .dev(bundle.isDev())
            .hmr(bundle.hmr);
    if (Specifiers.isInPackage(shown)) {
      // A project that forces runes mode means its own files.
      options.set("runes", null);
    }
    return options;
  }

  private Compiled compile(Path file, String shown, String source, BundleOptions bundle)
      throws IOException {
    boolean inPackage = Specifiers.isInPackage(shown);
    CompileOptions.Builder options = options(shown, bundle);
    if (!SourceFiles.isComponent(shown)) {
      return compiled(file, source, typeScript.compileModule(shown, source, options), inPackage);
    }
    NeedsNode.checkMarkup(shown, source);
    Styles tools = styles.apply(bundle);
    ComponentStyle style = tools.beforeScoping(file, source, /* isLast= */ false);
    Compiled compiled = compileComponent(file, source, style, options.build(), inPackage);
    if (compiled.css() == null && tools.mayHaveLaterSteps(source)) {
      // Its CSS is injected by its script.
      style = tools.beforeScoping(file, source, /* isLast= */ true);
      return compileComponent(file, source, style, options.build(), inPackage);
    }
    return compiled;
  }

  private Compiled compileComponent(
      Path file,
      String source,
      @Nullable ComponentStyle style,
      CompileOptions options,
      boolean inPackage)
      throws IOException {
    if (style == null) {
      return compiled(file, source, typeScript.compileComponent(source, options), inPackage);
    }
    CompileResult result;
    try {
      result = typeScript.compileComponent(style.text(), options);
    } catch (CompileException e) {
      throw style.place(new Problem(e.diagnostic(), null)).raise();
    }
    List<Problem> warnings = new ArrayList<>(style.warnings());
    if (!inPackage) {
      Problem.warningsOf(result, source).forEach(warning -> warnings.add(style.place(warning)));
    }
    CompileResult.Output css = result.css().map(style::output).orElse(null);
    return new Compiled(source, style.output(result.js()), css, warnings, style.inputs());
  }

  private Compiled traced(Compiled compiled, Path file, Trace trace) {
    String name = String.valueOf(file.getFileName());
    String first = TextFiles.read(file, project.show(file));
    UnaryOperator<CompileResult.Output> back =
        output -> new CompileResult.Output(output.code(), trace.before(output.map(), name, first));
    CompileResult.Output css = compiled.css();
    return new Compiled(
        compiled.source(),
        back.apply(compiled.js()),
        css == null ? null : back.apply(css),
        compiled.warnings().stream().map(warning -> traced(warning, file, trace)).toList(),
        compiled.inputs());
  }

  /** At the author's place, if it is in this file and a plugin's map leads there. */
  private Problem traced(Problem problem, Path file, @Nullable Trace trace) {
    String shown = project.show(file);
    Diagnostic.Position start = problem.diagnostic().start();
    if (trace == null || start == null || !shown.equals(problem.diagnostic().file())) {
      return problem;
    }
    String first = TextFiles.read(file, shown);
    return requireNonNullElse(
        trace.place(problem, shown, first, start.line() - 1, start.column()), problem);
  }

  /** A component of an app that was written for Svelte 4. */
  private Compiled compileOld(Path file, String shown, String source, BundleOptions bundle)
      throws IOException {
    for (String text = source; ; ) {
      try {
        Compiled compiled = compile(file, shown, text, bundle);
        CompileResult.Output js = compiled.js();
        String code =
            Specifiers.isInPackage(shown) ? js.code() : ClassComponents.passingForClass(js.code());
        return new Compiled(
            source,
            new CompileResult.Output(code, js.map()),
            compiled.css(),
            compiled.warnings(),
            compiled.inputs());
      } catch (CompileException e) {
        text = mended(text, new Problem(e.diagnostic(), text));
      } catch (ProblemException e) {
        text = mended(text, e.problem());
      }
    }
  }

  private static String mended(String text, Problem fault) {
    String mended = Svelte4Markup.mend(text, fault.diagnostic());
    if (mended.equals(text)) {
      throw fault.raise();
    }
    return mended;
  }

  private static Compiled compiled(
      Path file, String source, CompileResult result, boolean inPackage) {
    List<Problem> warnings = inPackage ? List.of() : Problem.warningsOf(result, source);
    String name = String.valueOf(file.getFileName());
    CompileResult.Output css = result.css().orElse(null);
    return new Compiled(
        source,
        from(name, source, result.js()),
        css == null ? null : from(name, source, css),
        warnings,
        new Stamps());
  }

  private static CompileResult.Output from(
      String name, String source, CompileResult.Output output) {
    SourceMap map = output.map();
    return new CompileResult.Output(
        output.code(),
        new SourceMap(null, List.of(name), List.of(source), map.names(), map.mappings()));
  }

  private static String key(Path file, BundleOptions bundle) {
    return bundle.target + " " + bundle.mode + " " + bundle.hmr + " " + file;
  }
}
