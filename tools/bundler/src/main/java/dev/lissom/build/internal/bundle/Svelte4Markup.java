package dev.lissom.build.internal.bundle;

import dev.lissom.compiler.Diagnostic;
import dev.lissom.compiler.internal.syntax.Syntax;
import java.util.List;

/** Respells what Svelte 4 took and Svelte 5 refuses, one fault at a time. No line moves. */
final class Svelte4Markup {
  /** Those whose end tag HTML lets an author leave out. The end of a block closed one. */
  private static final List<String> OPEN_ENDED =
      List.of("li dt dd p rt rp optgroup option td th tr thead tbody tfoot".split(" ", -1));

  private Svelte4Markup() {}

  /** The same text if the fault is none of those. */
  static String mend(String source, Diagnostic fault) {
    int at = fault.start() == null ? source.length() : fault.start().character();
    return switch (fault.code()) {
      case "block_unexpected_close" -> withEndTag(source, source.lastIndexOf('{', at));
      // HTML ignores the case of a name, and Svelte then takes it for no event.
      case "attribute_invalid_event_handler" -> replace(source, at, "on", "On");
      case "svelte_options_deprecated_tag" -> replace(source, at, "tag", "customElement");
      default ->
          fault.code().matches("css_.*|unexpected_eof|expected_token")
              ? withoutEmptyDeclarations(source)
              : source;
    };
  }

  private static String withEndTag(String source, int brace) {
    for (String name : brace < 0 ? List.<String>of() : OPEN_ENDED) {
      String tag = "</" + name + ">";
      String closed = replace(source, brace, "", tag);
      if (Syntax.ofComponent(closed, /* extensions= */ true).errors().stream()
          .noneMatch(
              error -> error.start() >= brace && error.start() <= brace + tag.length() + 1)) {
        return closed;
      }
    }
    return source;
  }

  private static String withoutEmptyDeclarations(String source) {
    int style = source.lastIndexOf("<style");
    int end = style < 0 ? -1 : source.indexOf("</style", style);
    return end < 0
        ? source
        : source.substring(0, style)
            + source.substring(style, end).replaceAll("([;{]\\s*);", "$1 ")
            + source.substring(end);
  }

  private static String replace(String source, int at, String old, String text) {
    return source.startsWith(old, at)
        ? source.substring(0, at) + text + source.substring(at + old.length())
        : source;
  }
}
