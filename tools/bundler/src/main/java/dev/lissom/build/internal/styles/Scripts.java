package dev.lissom.build.internal.styles;

import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.maps.DecodedMap;
import dev.lissom.build.internal.maps.DecodedMap.Origin;
import dev.lissom.build.internal.node.Bounds;
import dev.lissom.build.internal.node.NodeHost;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.settings.CssSettings;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The host of the tools that are JavaScript. It starts when it is first needed, and afresh when a
 * config or a plugin has changed. Hold its lock over calls that belong together.
 */
final class Scripts implements AutoCloseable {
  static final String INLINE_CONFIG = "inline-postcss-config";

  private final Styles.Context context;
  private final Path workingDirectory;
  private final StyleImports imports;
  private volatile @Nullable NodeHost host;
  private volatile boolean isClosed;

  Scripts(Styles.Context context, Path workingDirectory, StyleImports imports) {
    this.workingDirectory = workingDirectory;
    this.context = context;
    this.imports = imports;
  }

  /** The host for the next calls. What a tool keeps lasts as long as it is the same one. */
  synchronized NodeHost current() throws IOException {
    NodeHost running = host;
    if (running == null || !running.isCurrent()) {
      host = null;
      if (running != null) {
        running.close();
      }
      running = start();
      host = running;
      if (isClosed) {
        running.close();
        throw new InterruptedIOException("The bundler has been closed");
      }
    }
    return running;
  }

  /**
   * Calls a function of {@code src/main/js/styles} on a sheet's behalf, and reports its notes.
   *
   * @param tool names the script, and the codes of its problems
   */
  static Map<?, ?> call(
      NodeHost host, Sheet sheet, String tool, String function, Object... arguments)
      throws IOException {
    Map<?, ?> reply =
        (Map<?, ?>)
            requireNonNull(host.call(sheet.file, "lissom:" + tool, function, List.of(arguments)));
    sheet.inputs.addAll(host.stamps());
    String fix = "Correct the styles at this place.";
    if (reply.get("error") instanceof Map<?, ?> error) {
      String message = String.valueOf(error.get("message"));
      throw placed(Problem.error(tool + "_error", message, fix), error, sheet).raise();
    }
    for (Object item : listAt(reply, "warnings")) {
      if (item instanceof Map<?, ?> note
          && !Bounds.isInPackage(
              note.get("file") instanceof String file ? Path.of(file) : sheet.file)) {
        String message = String.valueOf(note.get("message"));
        sheet.warnings.add(placed(Problem.warning(tool + "_warning", message, fix), note, sheet));
      }
    }
    return reply;
  }

  /** The sheet that a reply with {@code css} and {@code map} stands for. */
  static Sheet output(Sheet sheet, Map<?, ?> reply) {
    return sheet.next(
        String.valueOf(reply.get("css")), DecodedMap.of(reply.get("map"), name -> name));
  }

  static List<?> listAt(Map<?, ?> reply, String key) {
    return reply.get(key) instanceof List<?> items ? items : List.of();
  }

  /** It takes no lock, so that it ends a call. */
  @Override
  public void close() {
    isClosed = true;
    NodeHost running = host;
    if (running != null) {
      running.close();
    }
  }

  private static Problem placed(Problem problem, Map<?, ?> note, Sheet sheet) {
    if (note.get("file") instanceof String file
        && note.get("line") instanceof Integer line
        && note.get("column") instanceof Integer column) {
      int length = note.get("length") instanceof Integer given ? given : 0;
      return sheet.place(problem, new Origin(file, line, column), length);
    }
    return problem.in(sheet.project.show(sheet.file));
  }

  private NodeHost start() throws IOException {
    Project project = context.project();
    Map<String, String> environment = new HashMap<>(project.variables());
    environment.put("NODE_ENV", context.mode());
    NodeHost started =
        NodeHost.in(project.root(), project.tools())
            .workingDirectory(workingDirectory)
            .environment(environment)
            .notices(context.notices())
            .standIns(this::standIn)
            .function("findStyles", this::findStyles)
            .start();
    context.packageFolders().forEach(started::allowPackage);
    return started;
  }

  private @Nullable String findStyles(List<String> arguments) throws IOException {
    StyleImports.Kind kind = StyleImports.Kind.valueOf(arguments.get(0));
    Path file = imports.find(kind, arguments.get(1), Path.of(arguments.get(2)));
    return file == null ? null : Sheet.name(file);
  }

  private @Nullable String standIn(String specifier, String importer) {
    if (specifier.equals("@tailwindcss/postcss")) {
      return "module.exports = require('lissom:postcss').tailwindMark;";
    }
    // Tailwind 3 falls back on these to load a config, which the host does itself.
    if (importer.contains("/node_modules/tailwindcss/")) {
      return switch (specifier) {
        case "jiti" -> "module.exports = require('module').createRequire;";
        case "sucrase" -> "";
        default -> null;
      };
    }
    CssSettings.Postcss postcss = context.project().app().css().postcss();
    if (postcss == null) {
      return null;
    }
    return specifier.equals(INLINE_CONFIG)
        ? postcss.module()
        : postcss.standIns().apply(specifier, importer);
  }
}
