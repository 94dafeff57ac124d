package dev.lissom.build.internal.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lissom.build.internal.report.Problem;
import dev.lissom.compiler.CompileResult;
import dev.lissom.compiler.SourceMap;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A compiled component or module.
 *
 * @param js its map names the source by its file name alone
 * @param warnings none for a package's file, which the user cannot change
 */
public record Compiled(
    String source,
    CompileResult.Output js,
    CompileResult.@Nullable Output css,
    List<Problem> warnings) {

  /** A comment's text that carries a map to esbuild, or to a browser. */
  public static String inlineMap(SourceMap map) {
    return "# sourceMappingURL=data:application/json;base64,"
        + Base64.getEncoder().encodeToString(map.toJson().getBytes(UTF_8));
  }
}
