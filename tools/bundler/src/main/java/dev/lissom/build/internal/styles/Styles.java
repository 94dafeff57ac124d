package dev.lissom.build.internal.styles;

import static java.util.Objects.requireNonNullElse;

import dev.lissom.build.internal.esbuild.Esbuild;
import dev.lissom.build.internal.esbuild.Plugin;
import dev.lissom.build.internal.maps.Lines;
import dev.lissom.build.internal.node.NodeHost;
import dev.lissom.build.internal.packages.Packages;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.report.ProblemException;
import dev.lissom.build.internal.settings.CssSettings;
import dev.lissom.compiler.CompileResult;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs a project's tools on its styles, in Vite's order: Sass, Less or Stylus, then Tailwind 4,
 * then PostCSS. A tool starts when it is first needed, and a result is kept until one of its inputs
 * changes. Faults are raised as problems. Any number of threads may share it.
 */
public final class Styles implements AutoCloseable {
  /** The extensions of style sheets, as alternatives of a regular expression. */
  public static final String EXTENSIONS = "css|pcss|postcss|scss|sass|less|styl|stylus|sss";

  /** What a new app begins with. */
  public static final String TAILWIND_VERSION = Toolbox.pinned("tailwindcss");

  /** The names that a config of PostCSS may have. */
  public static final List<String> POSTCSS_CONFIGS = Setup.CONFIGS;

  private static final int CLOSING_MILLIS = 5000;
  private static final Set<String> PREPROCESSED = Set.of("scss", "sass", "less", "styl", "stylus");
  private static final Set<String> UNSUPPORTED = Set.of("sss", "sugarss");

  /**
   * What the tools work within.
   *
   * @param aliases resolves the project's aliases
   * @param mode {@code development} or {@code production}
   * @param notices takes what the tools print
   */
  public record Context(
      Project project,
      Esbuild esbuild,
      Packages packages,
      Plugin aliases,
      List<Path> packageFolders,
      String mode,
      Consumer<String> notices) {}

  private record Kept(String input, Sheet output) {}

  private interface Steps {
    Sheet apply(Sheet sheet) throws IOException;
  }

  private final Project project;
  private final CssSettings settings;
  private final Setup setup;
  private final Toolbox toolbox;
  private final StyleImports imports;
  private final Scripts scripts;
  private final Sass sass;
  private final Tailwind tailwind;
  private final Postcss postcss;
  private final Map<String, Kept> kept = new ConcurrentHashMap<>();
  private final AtomicBoolean hasWarmedUp = new AtomicBoolean();
  private final Thread loader = new Thread(this::loadTools, "lissom-styles");

  public Styles(Context context) {
    project = context.project();
    settings = project.app().css();
    setup = Setup.of(project);
    toolbox = new Toolbox(context.packages());
    imports = new StyleImports(context, toolbox);
    scripts = new Scripts(context, setup.home(), imports);
    sass = new Sass(toolbox, imports, context.notices());
    tailwind = new Tailwind(setup, toolbox, scripts);
    postcss = new Postcss(project, setup, toolbox, scripts, tailwind);
  }

  public static boolean isStyleSheet(String path) {
    return ("|" + EXTENSIONS + "|").contains("|" + path.substring(path.lastIndexOf('.') + 1) + "|");
  }

  /** Whether a component's own style names a language that is not CSS. */
  public static boolean needsPreprocessor(String component) {
    return PREPROCESSED.contains(StyleElement.langIn(component));
  }

  /** The sheet that an {@code @import} of plain CSS in this folder names, or null. */
  public @Nullable Path find(String specifier, Path folder) throws IOException {
    return imports.find(StyleImports.Kind.CSS, specifier, folder);
  }

  /** Starts the tools that the project's files promise, while the caller goes on bundling. */
  public void warmUp() {
    if ((setup.hasTailwind() || setup.postcss() != null) && !hasWarmedUp.getAndSet(true)) {
      loader.setDaemon(true);
      loader.start();
    }
  }

  /**
   * The plain CSS of a style sheet; null if it is that already.
   *
   * @param file where its imports start
   * @param language its extension
   */
  public @Nullable Sheet sheet(Path file, String language, String text) throws IOException {
    Problem unsupported = unsupported(language);
    if (unsupported != null) {
      throw unsupported.raise();
    }
    if (!PREPROCESSED.contains(language) && !tailwind.wants(text) && !postcss.isInUse()) {
      kept.remove("sheet " + file);
      return null;
    }
    Steps steps =
        sheet -> finish(preprocess(sheet, language, "additionalData"), /* withPostcss= */ true);
    return keep("sheet", new Sheet(project, file, text, 0, 0), text, steps);
  }

  /**
   * Does what a component's style must go through before it is scoped; null if that is nothing.
   *
   * @param isLast whether the style ends up in the component's script, and so sees no later step
   */
  public @Nullable ComponentStyle beforeScoping(Path file, String source, boolean isLast)
      throws IOException {
    boolean takesAll =
        isLast || (settings.preprocess() != CssSettings.Preprocess.LANG && postcss.isInUse());
    StyleElement element =
        takesAll || StyleElement.mayHaveAttributes(source)
            ? StyleElement.in(project, file, source)
            : null;
    if (element == null || !(isLast || element.isEarly())) {
      return null;
    }
    String language = element.language();
    boolean hasOwnData =
        settings.optionsOf(language).containsKey("prependData")
            || settings.preprocess() == CssSettings.Preprocess.SVELTE_PREPROCESS;
    Steps steps =
        sheet -> {
          Sheet css = preprocess(sheet, language, hasOwnData ? "prependData" : "additionalData");
          return isLast ? finish(css, /* withPostcss= */ true) : Urls.rebase(postcss.process(css));
        };
    Sheet input = element.sheet();
    // The map leads to lines of the component, so what comes before the style counts too.
    String key = language + " " + new Lines(source).line(element.start) + " " + input.text;
    return new ComponentStyle(source, element, keep("early " + isLast, input, key, steps));
  }

  /** Does what a component's scoped CSS must still go through; null if that is nothing. */
  public @Nullable Sheet afterScoping(Path file, String source, CompileResult.Output css)
      throws IOException {
    StyleElement element = postcss.isInUse() ? StyleElement.in(project, file, source) : null;
    boolean withPostcss = element != null && !element.isEarly();
    if (!withPostcss && !tailwind.wants(css.code())) {
      kept.remove("late " + file);
      return null;
    }
    Sheet input = Sheet.compiled(project, file, css);
    return keep(
        "late", input, css.code() + css.map().mappings(), sheet -> finish(sheet, withPostcss));
  }

  /** Whether a component may have a style that {@link #afterScoping} would work on. */
  public boolean mayHaveLaterSteps(String source) throws IOException {
    int style = source.indexOf("<style");
    return style >= 0 && (tailwind.wants(source.substring(style)) || postcss.isInUse());
  }

  /** What a file's styles last came to, for a place in that to be led back. */
  public @Nullable Sheet last(Path file) {
    Kept last = kept.getOrDefault("sheet " + file, kept.get("late " + file));
    return last == null ? null : last.output;
  }

  @Override
  public void close() {
    sass.close();
    scripts.close();
    try {
      // The JVM should not exit while native code is starting.
      loader.join(CLOSING_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private Sheet keep(String stage, Sheet input, String key, Steps steps) throws IOException {
    Kept last = kept.get(stage + " " + input.file);
    if (last == null || !last.input.equals(key) || !last.output.inputs.areCurrent()) {
      last = new Kept(key, steps.apply(input));
      kept.put(stage + " " + input.file, last);
    }
    return last.output;
  }

  private Sheet preprocess(Sheet input, String language, String dataOption) throws IOException {
    if (!PREPROCESSED.contains(language)) {
      return input;
    }
    Sheet sheet =
        settings.optionsOf(language).get(dataOption) instanceof String data
            ? input.after(data)
            : input;
    return switch (language) {
      case "less" -> compile("less", sheet);
      case "styl", "stylus" -> compile("stylus", sheet);
      default -> sass.compile(sheet, language);
    };
  }

  /** Takes the name of a language, which is also that of its package and of its script. */
  private Sheet compile(String tool, Sheet sheet) throws IOException {
    Path home = toolbox.find(tool);
    synchronized (scripts) {
      NodeHost host = scripts.current();
      host.allowPackage(home);
      String file = Sheet.name(sheet.file);
      Map<String, Object> options = settings.optionsOf(tool);
      return Scripts.output(
          sheet,
          Scripts.call(host, sheet, tool, "compile", Sheet.name(home), file, sheet.text, options));
    }
  }

  private Sheet finish(Sheet input, boolean withPostcss) throws IOException {
    boolean isDue = tailwind.wants(input.text) && !postcss.runsTailwind(input);
    Sheet sheet = isDue ? tailwind.compile(input, project.root()) : input;
    return Urls.rebase(withPostcss ? postcss.process(sheet) : sheet);
  }

  static @Nullable Problem unsupported(String language) {
    if (!UNSUPPORTED.contains(language)) {
      return null;
    }
    return Problem.error(
        "needs_node",
        "This is written in SugarSS, which Lissom cannot run",
        "Write it in CSS, Sass, Less or Stylus, or import the CSS that its own compiler writes.");
  }

  private void loadTools() {
    Sheet none = new Sheet(project, requireNonNullElse(setup.postcss(), project.root()), "", 0, 0);
    try {
      postcss.runsTailwind(none);
      if (setup.hasTailwind() && !tailwind.isOld()) {
        tailwind.load(none);
      }
    } catch (IOException | ProblemException e) {
      // The first sheet that needs the tool meets the same fault, and reports it.
    }
  }
}
