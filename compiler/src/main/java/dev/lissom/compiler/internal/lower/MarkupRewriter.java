package dev.lissom.compiler.internal.lower;

import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Rewriter;
import dev.lissom.compiler.internal.js.tree.VariableDeclaration;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.AwaitBlock;
import dev.lissom.compiler.internal.template.tree.ConstTag;
import dev.lissom.compiler.internal.template.tree.DeclarationTag;
import dev.lissom.compiler.internal.template.tree.Directive;
import dev.lissom.compiler.internal.template.tree.EachBlock;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.MarkupWalker;
import dev.lissom.compiler.internal.template.tree.RenderTag;
import dev.lissom.compiler.internal.template.tree.SnippetBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rewrites all the JavaScript in lowered markup, in place. */
class MarkupRewriter extends MarkupWalker {
  private final Rewriter code;

  MarkupRewriter(Rewriter code) {
    this.code = code;
  }

  @Override
  protected void visit(TemplateNode node) {
    if (node instanceof ConstTag tag) {
      tag.target = code.pattern(tag.target);
    } else if (node instanceof DeclarationTag tag) {
      tag.declaration = (VariableDeclaration) code.rewrite(tag.declaration);
    } else if (node instanceof EachBlock block) {
      block.item = pattern(block.item);
    } else if (node instanceof AwaitBlock block) {
      block.value = pattern(block.value);
      block.error = pattern(block.error);
    } else if (node instanceof SnippetBlock snippet) {
      snippet.parameters = code.patterns(snippet.parameters);
    }
    visitChildren(node);
    if (node instanceof RenderTag tag) {
      List<Expression> arguments = new ArrayList<>(tag.arguments.size());
      for (Embedded argument : tag.arguments) {
        arguments.add(argument.expression);
      }
      Call call = tag.call;
      tag.call = new Call(call.start, call.end, tag.callee.expression, arguments, call.optional);
    }
  }

  @Override
  protected void visitAttribute(AttributeNode node) {
    if (node.kind() == AttributeKind.LET) {
      Embedded names = ((Directive) node).requiredValue();
      names.expression = code.pattern(names.expression);
    }
    super.visitAttribute(node);
  }

  @Override
  protected void visitEmbedded(Embedded embedded) {
    embedded.expression = code.expression(embedded.expression);
  }

  private @Nullable Expression pattern(@Nullable Expression pattern) {
    return pattern == null ? null : code.pattern(pattern);
  }
}
