package dev.lissom.compiler.internal.template.tree;

import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import java.util.List;

/** A {@code {#snippet name(parameters)}} block. */
public final class SnippetBlock extends TemplateNode {
  public final Identifier name;
  public List<Expression> parameters;
  public final Fragment body = new Fragment(this);

  /** Whether the snippet needs nothing of the instance, and so is declared in the module. */
  public boolean hoisted;

  public SnippetBlock(int start, Identifier name, List<Expression> parameters) {
    super(NodeKind.SNIPPET_BLOCK, start, start);
    this.name = name;
    this.parameters = parameters;
  }

  @Override
  public List<Fragment> fragments() {
    return List.of(body);
  }
}
