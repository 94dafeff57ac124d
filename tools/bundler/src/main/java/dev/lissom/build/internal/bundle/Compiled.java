package dev.lissom.build.internal.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lissom.build.internal.files.Stamps;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.compiler.CompileResult;
import dev.lissom.compiler.SourceMap;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A compiled component or module.
 *
 * @param js the sources of its map, and of the CSS's, start from the file's folder
 * @param warnings none for a package's file, which the user cannot change
 * @param inputs what its style was made from
 */
public record Compiled(
    String source,
    CompileResult.Output js,
    CompileResult.@Nullable Output css,
    List<Problem> warnings,
    Stamps inputs) {

  /** A comment's text that carries a map to esbuild, or to a browser. */
  public static String inlineMap(SourceMap map) {
    return "# sourceMappingURL=data:application/json;base64,"
        + Base64.getEncoder().encodeToString(map.toJson().getBytes(UTF_8));
  }
}
