package dev.lissom.language.internal.eject;

import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.syntax.Syntax;
import dev.lissom.compiler.internal.template.tree.Root;
import dev.lissom.compiler.internal.template.tree.Script;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A file as ejecting sees it. That may be before any preprocessor has run, so the style, and a
 * script in another language, are blanked: the offsets stay, and nothing in them is an error.
 */
public final class Languages {
  private static final Set<String> KNOWN = Set.of("js", "javascript", "ts", "typescript");

  /** The whole text, without any byte-order mark. */
  public final String source;

  /** Of the blanked text. */
  public final Syntax syntax;

  public final boolean isComponent;
  public final @Nullable Script foreignScript;

  private final StringBuilder foreignCode = new StringBuilder();

  public Languages(String text, String filename) {
    isComponent = !filename.endsWith(".js") && !filename.endsWith(".ts");
    Syntax whole =
        isComponent
            ? Syntax.ofComponent(text, true)
            : Syntax.ofModule(text, filename.endsWith(".ts"));
    source = whole.text();
    Root root = whole.root();
    char[] blanked = source.toCharArray();
    if (root.style != null) {
      blank(whole, root.style, blanked);
    }
    for (Script script : new Script[] {root.module, root.instance}) {
      if (script != null && isForeign(script)) {
        foreignCode.append(source, script.start, script.end);
        blank(whole, script, blanked);
      }
    }
    String seen = new String(blanked);
    syntax = seen.equals(source) ? whole : Syntax.ofComponent(seen, true);
    Script instance = syntax.root().instance;
    Script module = syntax.root().module;
    foreignScript =
        instance != null && isForeign(instance)
            ? instance
            : module != null && isForeign(module) ? module : null;
  }

  String foreignCode() {
    return foreignCode.toString();
  }

  private static boolean isForeign(Script script) {
    return script.attributes.stream()
        .anyMatch(
            attribute ->
                attribute.name.equals("lang")
                    && attribute.text() != null
                    && !KNOWN.contains(attribute.text()));
  }

  private static void blank(Syntax syntax, Span element, char[] text) {
    List<Span> tags = syntax.tags().of(element);
    for (int i = tags.size() < 2 ? element.end : tags.get(0).end;
        tags.size() > 1 && i < tags.get(1).start;
        i++) {
      text[i] = text[i] == '\n' ? '\n' : ' ';
    }
  }
}
