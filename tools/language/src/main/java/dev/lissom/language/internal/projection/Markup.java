package dev.lissom.language.internal.projection;

import dev.lissom.compiler.internal.syntax.Syntax;
import dev.lissom.compiler.internal.template.tree.AwaitBlock;
import dev.lissom.compiler.internal.template.tree.EachBlock;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.ExtensionBlock;
import dev.lissom.compiler.internal.template.tree.FinallyBlock;
import dev.lissom.compiler.internal.template.tree.ForBlock;
import dev.lissom.compiler.internal.template.tree.Fragment;
import dev.lissom.compiler.internal.template.tree.IfBlock;
import dev.lissom.compiler.internal.template.tree.KeyBlock;
import dev.lissom.compiler.internal.template.tree.NodeKind;
import dev.lissom.compiler.internal.template.tree.RangeBlock;
import dev.lissom.compiler.internal.template.tree.SnippetBlock;
import dev.lissom.compiler.internal.template.tree.SwitchBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import dev.lissom.compiler.internal.template.tree.WithBlock;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Sends each node of the markup to its class. Blocks become statements, so they narrow types. */
final class Markup implements Children {
  private final Output out;
  private final Tags tags;
  private final Snippets snippets;
  private final IfBlocks ifs;
  private final Loops loops;
  private final RangeBlocks ranges;
  private final AwaitBlocks awaits;
  private final WithBlocks withs;
  private final SwitchBlocks switches;
  private final Elements elements;
  private final Components components;
  private final Slots slots;

  Markup(Syntax syntax, Output out, Stores stores, String self) {
    this.out = out;
    tags = new Tags(out);
    snippets = new Snippets(out, this, syntax);
    ifs = new IfBlocks(out, this);
    loops = new Loops(out, this);
    ranges = new RangeBlocks(out, this);
    awaits = new AwaitBlocks(out, this);
    withs = new WithBlocks(out, this, stores);
    switches = new SwitchBlocks(out, this);
    slots = new Slots(out, this);
    elements = new Elements(out, this, snippets);
    components = new Components(out, this, snippets, slots, self);
  }

  @Override
  public void block(@Nullable Fragment fragment) {
    out.put("{\n");
    if (fragment != null) {
      snippets(fragment, snippet -> true);
      content(fragment);
    }
    out.put("}\n");
  }

  void snippets(Fragment fragment, Predicate<SnippetBlock> isWanted) {
    Snippets.in(fragment).stream().filter(isWanted).forEach(snippets::declare);
  }

  @Override
  public void content(Fragment fragment) {
    // A declaration is seen by the nodes before it too.
    fragment.nodes.forEach(tags::declare);
    fragment.nodes.forEach(this::write);
  }

  private void write(TemplateNode node) {
    switch (node.kind()) {
      case TEXT, COMMENT, CONST_TAG, DECLARATION_TAG, SNIPPET_BLOCK, SCOPE_BLOCK -> {}
      case EXPRESSION_TAG, HTML_TAG, DEBUG_TAG, RENDER_TAG -> tags.write(node);
      case IF_BLOCK -> ifs.write((IfBlock) node);
      case EACH_BLOCK -> loops.write((EachBlock) node);
      case AWAIT_BLOCK -> awaits.write((AwaitBlock) node);
      case KEY_BLOCK -> {
        out.read(((KeyBlock) node).key.expression);
        block(((KeyBlock) node).body);
      }
      case EXTENSION_BLOCK -> extension((ExtensionBlock) node);
      default -> element((Element) node);
    }
  }

  private void extension(ExtensionBlock node) {
    if (node instanceof ForBlock loop) {
      loops.write(loop);
    } else if (node instanceof RangeBlock range) {
      ranges.write(range);
    } else if (node instanceof WithBlock with) {
      withs.write(with);
    } else if (node instanceof SwitchBlock choice) {
      switches.write(choice);
    } else {
      awaits.write(((FinallyBlock) node).awaited);
      block(node.body);
    }
  }

  private void element(Element element) {
    out.put("{\n");
    slots.fill(element);
    if (element.isComponent()) {
      components.write(element);
    } else if (element.kind() == NodeKind.SLOT) {
      slots.write(element);
    } else {
      elements.write(element);
    }
    out.put("}\n");
  }
}
