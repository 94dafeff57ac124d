package dev.lissom.compiler.internal.server.markup;

import static dev.lissom.compiler.internal.js.tree.Js.template;

import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.TemplateLiteral;
import java.util.ArrayList;
import java.util.List;

/** A run of HTML: text, with expressions whose values are HTML already. */
final class HtmlRun {
  private final List<String> texts = new ArrayList<>();
  private final List<Expression> expressions = new ArrayList<>();
  private final StringBuilder last = new StringBuilder(64);

  HtmlRun add(String html) {
    last.append(html);
    return this;
  }

  void add(Expression html) {
    texts.add(last.toString());
    last.setLength(0);
    expressions.add(html);
  }

  void add(HtmlRun other) {
    for (int i = 0; i < other.expressions.size(); i++) {
      add(other.texts.get(i)).add(other.expressions.get(i));
    }
    last.append(other.last);
  }

  boolean isEmpty() {
    return expressions.isEmpty() && last.length() == 0;
  }

  /** Ends the run. */
  TemplateLiteral toTemplate() {
    texts.add(last.toString());
    return template(texts, expressions);
  }
}
