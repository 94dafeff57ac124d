package dev.lissom.build.internal.styles;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lissom.build.internal.maps.DecodedMap.Origin;
import dev.lissom.build.internal.maps.Lines;
import dev.lissom.compiler.internal.syntax.EditBuffer;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Keeps relative URLs right when a tool has joined several files into one sheet. A URL starts from
 * the file that it was written in if it names a file from there, and otherwise from the sheet.
 */
final class Urls {
  private Urls() {}

  static Sheet rebase(Sheet sheet) {
    String css = sheet.text;
    CssTokens tokens = new CssTokens(css);
    Lines lines = new Lines(css);
    EditBuffer edits = new EditBuffer(css);
    for (int at = tokens.next(0); at >= 0; ) {
      boolean isUrl = css.startsWith("url(", at);
      int start =
          tokens.afterSpace(at + (isUrl ? "url(".length() : tokens.atRule(at).length() + 1));
      int end = start;
      if (tokens.isQuote(start) && (isUrl || tokens.atRule(at).equals("import"))) {
        end = Math.min(css.length(), start + tokens.string(start).length() + 2);
      } else if (isUrl) {
        end = Math.max(start, css.indexOf(')', start));
      }
      String url = tokens.isQuote(start) ? tokens.string(start) : css.substring(start, end).strip();
      if (end > start && !url.isEmpty()) {
        String other =
            rebased(
                url, sheet, new Origin(Sheet.name(sheet.file), lines.line(at), lines.column(at)));
        if (!other.equals(url)) {
          edits.replace(start, end, '"' + other.replace("\"", "\\\"") + '"');
        }
      }
      at = tokens.next(end);
    }
    return sheet.withText(edits.text());
  }

  private static String rebased(String url, Sheet sheet, Origin place) {
    Origin origin = sheet.origin(place);
    String path = url.split("[?#]", 2)[0];
    if (origin == null || path.isEmpty() || path.startsWith("/") || path.contains(":")) {
      return url;
    }
    try {
      Path folder = Path.of(origin.source()).resolveSibling("");
      String decoded =
          path.contains("%") ? URLDecoder.decode(path.replace("+", "%2B"), UTF_8) : path;
      if (!folder.equals(sheet.folder()) && Files.isRegularFile(folder.resolve(decoded))) {
        Path relative = sheet.folder().relativize(folder.resolve(path).normalize());
        return "./" + Sheet.name(relative) + url.substring(path.length());
      }
    } catch (IllegalArgumentException notAPath) {
      return url;
    }
    return StyleImports.withoutTilde(sheet.project, url);
  }
}
