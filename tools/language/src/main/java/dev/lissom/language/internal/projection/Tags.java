package dev.lissom.language.internal.projection;

import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.VariableKeyword;
import dev.lissom.compiler.internal.template.tree.ConstTag;
import dev.lissom.compiler.internal.template.tree.DebugTag;
import dev.lissom.compiler.internal.template.tree.DeclarationTag;
import dev.lissom.compiler.internal.template.tree.ExpressionTag;
import dev.lissom.compiler.internal.template.tree.HtmlTag;
import dev.lissom.compiler.internal.template.tree.RenderTag;
import dev.lissom.compiler.internal.template.tree.TemplateNode;

/** The tags in single braces. */
final class Tags {
  private final Output out;

  Tags(Output out) {
    this.out = out;
  }

  /** Writes a node if it declares names. */
  void declare(TemplateNode node) {
    if (node instanceof ConstTag tag) {
      out.put("const ").pattern(tag.target).put(" = ").value(tag.value).put(";\n");
    } else if (node instanceof DeclarationTag tag) {
      out.copy(tag.declaration).put(";\n");
      if (tag.declaration.keyword == VariableKeyword.LET) {
        out.widen(Patterns.declaredBy(tag.declaration));
      }
    }
  }

  void write(TemplateNode node) {
    if (node instanceof ExpressionTag tag) {
      out.read(tag.value.expression);
    } else if (node instanceof HtmlTag tag) {
      out.read(tag.value.expression);
    } else if (node instanceof DebugTag tag) {
      tag.entries.forEach(entry -> out.read(entry.value().expression));
    } else if (node instanceof RenderTag tag) {
      out.put("$$L.render(")
          .explain(
              "Argument",
              "What `{@render}` calls here is not a snippet",
              "Call a snippet, or give it the type `Snippet` from 'svelte'.")
          .value(tag.call)
          .put(");\n");
    }
  }
}
