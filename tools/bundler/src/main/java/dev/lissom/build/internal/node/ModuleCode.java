package dev.lissom.build.internal.node;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lissom.build.internal.esbuild.Esbuild;
import dev.lissom.build.internal.esbuild.Message;
import dev.lissom.build.internal.files.AtomicFiles;
import dev.lissom.build.internal.json.JsonText;
import dev.lissom.build.internal.maps.Lines;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.toolchain.NativeTools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Makes CommonJS of a module, for {@code modules.js}: a line of JSON about it, and then its code.
 *
 * <p>esbuild turns imports into {@code require}. The module's own {@code require}, {@code import()}
 * and {@code import.meta} become {@code $require}, {@code $import} and {@code $meta}.
 */
final class ModuleCode implements AutoCloseable {
  /** Of the converted modules in the cache. */
  private static final String FORMAT = "modules-1";

  private static final List<String> FLAGS =
      List.of(
          "--format=cjs",
          "--target=es2022",
          "--define:require=$require",
          "--define:import.meta=$meta",
          "--supported:dynamic-import=false",
          "--supported:top-level-await=true",
          // The wrapper shares the first line.
          "--banner=//");

  private static final String LOWERED_IMPORT = "Promise.resolve().then(() => __toESM(require(";

  /** esbuild allows no top-level await in CommonJS. This has its length and its precedence. */
  private static final String AWAIT_MARK = "~~~~~";

  private static final Pattern ESM =
      Pattern.compile(
          "(?m)(?:^|[;}])[ \\t]*(?:import[ {*\"']|export[ {*])|(?:await|=>|=) ?import\\(");
  private static final Pattern IMPORT =
      Pattern.compile(
          "(?m)^(?:var \\S+ = (?:__toESM\\()?|__reExport\\(\\S+ )require\\(\"(.*?)\"\\)");

  /** The source maps of the user's modules. */
  final Map<Path, String> maps = new HashMap<>();

  private final NativeTools tools;
  private @Nullable Esbuild esbuild;

  ModuleCode(NativeTools tools) {
    this.tools = tools;
  }

  static String plain(String code, boolean isOwn) {
    return described(code, /* isConverted= */ false, /* isAsync= */ false, isOwn, List.of());
  }

  /** A package's module is converted only if it must be, and then once for this machine. */
  String ofPackage(String name, String source) throws IOException {
    String text = source.startsWith("#!") ? "//" + source.substring(2) : source;
    if (name.endsWith(".json") || !mayBeEsm(name, text)) {
      return plain(text, /* isOwn= */ false);
    }
    String key = Hashes.hex("sha256", List.of("t" + NativeTools.esbuildVersion() + text));
    Path cached = tools.cache().resolve(FORMAT).resolve(key + ".js");
    if (Files.isRegularFile(cached)) {
      return Files.readString(cached, UTF_8);
    }
    String code = convert(name, text, null);
    try {
      Files.createDirectories(cached.getParent());
      AtomicFiles.write(Map.of(cached, code));
    } catch (IOException e) {
      // The next run converts it again.
    }
    return code;
  }

  /**
   * Converts a module, whatever its kind.
   *
   * @param name as messages show it
   * @param own its file, if it is the user's
   */
  String convert(String name, String source, @Nullable Path own) throws IOException {
    List<String> flags = new ArrayList<>(FLAGS);
    flags.add(name.endsWith("ts") ? "--loader=ts" : "--loader=js");
    if (own != null) {
      // Without template literals, each line of the output is code.
      flags.addAll(List.of("--sourcemap=external", "--supported:template-literal=false"));
    }
    Esbuild.Transformed output = esbuild().transform(source, flags);
    String marked = withAwaitsMarked(source, output.errors());
    boolean isAsync = !marked.equals(source);
    output = isAsync ? esbuild().transform(marked, flags) : output;
    if (!output.errors().isEmpty()) {
      Message error = output.errors().get(0);
      int at = offset(source, error);
      throw Problem.error("tool_failed", error.text(), "Correct the code at this place.")
          .at(name, source, at, at)
          .raise();
    }
    String code = output.code().replace(LOWERED_IMPORT, "(($import(");
    code = isAsync ? code.replace(AWAIT_MARK, "await ") : code;
    List<String> imports = new ArrayList<>();
    for (Matcher found = IMPORT.matcher(code); found.find(); ) {
      imports.add(found.group(1));
    }
    if (own != null) {
      maps.put(own, output.map());
      code = withTimedLoops(code);
    }
    return described(code, /* isConverted= */ true, isAsync, own != null, imports);
  }

  @Override
  public synchronized void close() {
    if (esbuild != null) {
      esbuild.close();
    }
  }

  private static boolean mayBeEsm(String name, String text) {
    return name.endsWith(".mjs")
        || name.endsWith("ts")
        || ((text.contains("import") || text.contains("export ") || text.contains("export{"))
            && ESM.matcher(text).find());
  }

  private static String withAwaitsMarked(String source, List<Message> errors) {
    StringBuilder marked = new StringBuilder(source);
    for (Message error : errors) {
      if (error.text().startsWith("Top-level await")) {
        int at = offset(source, error);
        marked.replace(at, at + AWAIT_MARK.length(), AWAIT_MARK);
      }
    }
    return marked.toString();
  }

  /** See {@code deadline.js}. */
  private static String withTimedLoops(String code) {
    return code.replaceAll("(?m)^( *(?:\\} )?while \\()", "$1\\$tick(), ")
        .replaceAll("(?m)^( *for \\()(; ; \\))", "$1; \\$tick(); )")
        .replaceAll("(?m)^( *for \\(.*\\) \\{)$", "$1 \\$tick();");
  }

  private static int offset(String source, Message error) {
    Message.Place place = error.place();
    return place == null ? 0 : new Lines(source).offset(place.line() - 1, place.column());
  }

  private static String described(
      String code, boolean isConverted, boolean isAsync, boolean isOwn, List<String> imports) {
    boolean isEsm = isConverted && code.contains("\nmodule.exports = __toCommonJS(");
    Map<String, Object> facts = new HashMap<>();
    facts.put("isConverted", isConverted);
    facts.put("isEsm", isEsm);
    facts.put("isAsync", isAsync);
    facts.put("isOwn", isOwn);
    facts.put("imports", imports);
    return JsonText.of(facts) + "\n" + code;
  }

  private synchronized Esbuild esbuild() throws IOException {
    if (esbuild == null) {
      esbuild = Esbuild.start(tools, 1);
    }
    return esbuild;
  }
}
