package dev.lissom.build.internal.styles;

import dev.lissom.build.internal.json.Json;
import dev.lissom.build.internal.maps.DecodedMap;
import dev.lissom.build.internal.maps.DecodedMap.Origin;
import dev.lissom.build.internal.node.Bounds;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.report.ProblemException;
import dev.lissom.build.internal.sass.SassProcess;
import dev.lissom.build.internal.sass.SassRequest;
import dev.lissom.build.internal.sass.SassResult;
import dev.lissom.build.internal.settings.CssSettings;
import dev.lissom.toolchain.NativeTools;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.semver4j.Semver;

/** Compiles Sass, with a process that starts when it is first needed. */
final class Sass implements AutoCloseable {
  /** The first that speaks all of the protocol that is used here. */
  private static final String OLDEST = "1.71.0";

  private static final Duration TIME_LIMIT = Duration.ofMinutes(1);

  private final Toolbox toolbox;
  private final StyleImports imports;
  private final Consumer<String> notices;
  private volatile @Nullable SassProcess process;
  private volatile boolean isClosed;

  Sass(Toolbox toolbox, StyleImports imports, Consumer<String> notices) {
    this.toolbox = toolbox;
    this.imports = imports;
    this.notices = notices;
  }

  /** The language is {@code scss} or {@code sass}. */
  synchronized Sheet compile(Sheet sheet, String language) throws IOException {
    CssSettings settings = sheet.project.app().css();
    List<Path> loadPaths = new ArrayList<>();
    settings.list(language, "loadPaths").forEach(path -> loadPaths.add(Path.of(path)));
    loadPaths.add(sheet.project.root());
    SassProcess sass = process();
    long start = System.currentTimeMillis();
    SassResult result =
        sass.compile(
            new SassRequest(
                sheet.file,
                sheet.text,
                language.equals("sass"),
                this::find,
                loadPaths,
                settings.list(language, "silenceDeprecations"),
                Boolean.TRUE.equals(settings.optionsOf(language).get("quietDeps"))));
    for (Path file : result.files()) {
      if (!file.equals(sheet.file)) {
        sheet.inputs.addReadSince(file, start);
      }
    }
    result.notes().forEach(note -> report(note, sheet));
    return sheet.next(result.css(), DecodedMap.of(Json.parse(result.map()), Sass::nameOf));
  }

  /** It takes no lock, so that it ends a compilation. */
  @Override
  public void close() {
    isClosed = true;
    SassProcess running = process;
    if (running != null) {
      running.close();
    }
  }

  /** Without its extension, so that Sass can prefer a file that is only for {@code @import}. */
  private @Nullable Path find(String url, Path importer) throws IOException {
    Path file = imports.find(StyleImports.Kind.SASS, url, importer.resolveSibling(""));
    boolean isStem = file != null && !url.endsWith(".scss");
    return isStem ? Path.of(String.valueOf(file).replaceFirst("\\.scss$", "")) : file;
  }

  private void report(SassResult.Note note, Sheet sheet) {
    // Its first paragraph says what is wrong, and the others what to do.
    String[] parts = note.message().strip().split("\\n\\s*\\n", 2);
    String message = parts[0].replaceAll("\\s+", " ").replaceFirst("\\.$", "");
    String fix =
        parts.length > 1 ? parts[1].replaceAll("\\s+", " ") : "Correct the Sass at this place.";
    Path file = note.file();
    switch (note.kind()) {
      case ERROR -> throw placed(Problem.error("sass_error", message, fix), note, sheet).raise();
      case DEBUG -> notices.accept(note.message());
      case WARNING, DEPRECATION -> {
        // The user cannot change a package.
        if (!Bounds.isInPackage(file == null ? sheet.file : file)) {
          boolean isOld = note.kind() == SassResult.Kind.DEPRECATION;
          String code = isOld ? "sass_deprecated" : "sass_warning";
          sheet.warnings.add(placed(Problem.warning(code, message, fix), note, sheet));
        }
      }
    }
  }

  private static Problem placed(Problem problem, SassResult.Note note, Sheet sheet) {
    Path file = note.file();
    return file == null
        ? problem.in(sheet.project.show(sheet.file))
        : sheet.place(
            problem, new Origin(Sheet.name(file), note.line(), note.column()), note.length());
  }

  private static String nameOf(String url) {
    Path file = SassResult.fileOf(url);
    return file == null ? url : Sheet.name(file);
  }

  private SassProcess process() throws IOException {
    SassProcess running = process;
    if (running == null || !running.isAlive()) {
      running = SassProcess.start(program(), TIME_LIMIT);
      process = running;
      if (isClosed) {
        running.close();
      }
    }
    return running;
  }

  /** Always from the cache, so that a cloned project runs no program of its own. */
  private Path program() throws IOException {
    String name = SassProcess.packageFor(NativeTools.platform());
    Path own = toolbox.own("sass-embedded");
    Semver version = Toolbox.versionOf(own != null ? own : toolbox.own("sass"));
    String pinned = Toolbox.pinned("sass");
    if (version != null && version.isGreaterThanOrEqualTo(OLDEST)) {
      try {
        return toolbox.cached(name, version.getVersion());
      } catch (ProblemException e) {
        Path fallback = toolbox.cached(name, pinned);
        notices.accept(
            "Using Sass " + pinned + ", since " + name + "@" + version + " cannot be had");
        return fallback;
      }
    }
    return toolbox.cached(name, pinned);
  }
}
