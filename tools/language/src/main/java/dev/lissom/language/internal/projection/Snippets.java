package dev.lissom.language.internal.projection;

import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.syntax.Syntax;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Fragment;
import dev.lissom.compiler.internal.template.tree.SnippetBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** {@code {#snippet}}: an arrow function, which keeps the narrowing of what is around it. */
final class Snippets {
  private final Output out;
  private final Children children;
  private final Syntax syntax;

  Snippets(Output out, Children children, Syntax syntax) {
    this.out = out;
    this.children = children;
    this.syntax = syntax;
  }

  static List<SnippetBlock> in(Fragment fragment) {
    List<SnippetBlock> snippets = new ArrayList<>(0);
    for (TemplateNode node : fragment.nodes) {
      if (node instanceof SnippetBlock snippet) {
        snippets.add(snippet);
      }
    }
    return snippets;
  }

  void declare(SnippetBlock snippet) {
    out.put("const ").pattern(snippet.name).put(" = ");
    function(snippet);
    out.put(";\n");
  }

  /** Those directly in an element, as properties, so that their parameters get their types. */
  void pass(Element element, Predicate<SnippetBlock> isPassed) {
    for (SnippetBlock snippet : in(element.children).stream().filter(isPassed).toList()) {
      out.pattern(snippet.name).put(": ");
      function(snippet);
      out.put(",\n");
    }
  }

  /** Declares an element's snippets for the markup beside them; a passed one only if it is used. */
  void declareBeside(Element element, String props, Predicate<SnippetBlock> isPassed) {
    for (SnippetBlock snippet : in(element.children)) {
      Binding binding = snippet.name.binding;
      if (!isPassed.test(snippet)) {
        declare(snippet);
      } else if (binding != null && !binding.references.isEmpty()) {
        String name = snippet.name.name;
        out.put("const " + name + " = $$L.present(" + props + "." + name + ");\n");
      }
    }
  }

  private void function(SnippetBlock snippet) {
    Span signature = signatureOf(snippet);
    if (signature == null) {
      out.put("(");
      snippet.parameters.forEach(parameter -> out.pattern(parameter).put(", "));
      out.put(")");
    } else {
      out.copy(signature);
    }
    out.put(" => {\nasync () => ");
    children.block(snippet.body);
    out.put(";\nreturn $$L.rendered;\n}");
  }

  /** Its type parameters and parameters. Absent if the tag is broken. */
  private @Nullable Span signatureOf(SnippetBlock snippet) {
    List<Span> tags = syntax.tags().of(snippet);
    int start = snippet.name.end;
    if (tags.isEmpty() || tags.get(0).end <= start) {
      return null;
    }
    String written = out.source.substring(start, tags.get(0).end - 1).stripTrailing();
    String code = written.stripLeading();
    return code.endsWith(")") && (code.startsWith("(") || code.startsWith("<"))
        ? new Span(start, start + written.length())
        : null;
  }
}
