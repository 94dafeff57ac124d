package dev.lissom.language.internal.projection;

import dev.lissom.compiler.internal.js.tree.TypeSpan;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.syntax.Syntax;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.Script;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A component's type parameters: those of {@code generics="…"}, or else each {@code $$Generic}. */
final class Generics {
  private static final Pattern NAME = Pattern.compile("\\s*(?:const\\s+)?([\\p{L}\\w$]+)");
  private static final Pattern ALIAS =
      Pattern.compile("(?s)type\\s+([\\w$]+)\\s*=\\s*\\$\\$Generic\\s*(?:<(.*)>)?\\s*;?");

  /** The declarations that the parameters take the place of. */
  final List<Span> aliases = new ArrayList<>();

  final List<String> names = new ArrayList<>();

  private final Output out;
  private @Nullable Span attribute;
  private String list = "";

  Generics(Syntax syntax, Output out) {
    this.out = out;
    Script script = syntax.root().instance;
    if (script == null || !out.isTypeScript) {
      return;
    }
    for (Attribute written : script.attributes) {
      if (written.name.equals("generics") && written.text() != null) {
        attribute = written.parts.get(0);
        list = out.sourceOf(attribute);
        readNames();
        return;
      }
    }
    List<String> parameters = new ArrayList<>();
    for (TypeSpan type : syntax.types().in(script.program)) {
      Matcher alias = ALIAS.matcher(out.sourceOf(type));
      if (alias.matches()) {
        aliases.add(type);
        names.add(alias.group(1));
        parameters.add(
            alias.group(1) + (alias.group(2) == null ? "" : " extends " + alias.group(2)));
      }
    }
    list = String.join(", ", parameters);
  }

  boolean isEmpty() {
    return names.isEmpty();
  }

  String parameters() {
    return "<" + list + "\n>";
  }

  String arguments() {
    return "<" + String.join(", ", names) + ">";
  }

  /** The one copy in which errors are reported. */
  void writeOriginal() {
    if (attribute != null && !isEmpty()) {
      out.put("<").copy(attribute).put("\n>");
    } else if (!isEmpty()) {
      out.put(parameters());
    }
  }

  private void readNames() {
    String code = list.replaceAll("(?s)'[^']*'|\"[^\"]*\"|`[^`]*`|/\\*.*?\\*/|//[^\n]*|=>", " ");
    Matcher name = NAME.matcher(code);
    int depth = 0;
    for (int i = 0; i < code.length(); i++) {
      boolean isFirst = i == 0 || (depth == 0 && code.charAt(i - 1) == ',');
      if (isFirst && name.region(i, code.length()).lookingAt()) {
        names.add(name.group(1));
      }
      depth += "<([{".indexOf(code.charAt(i)) >= 0 ? 1 : 0;
      depth -= ">)]}".indexOf(code.charAt(i)) >= 0 ? 1 : 0;
    }
  }
}
