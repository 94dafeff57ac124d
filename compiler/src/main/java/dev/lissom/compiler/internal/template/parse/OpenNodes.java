package dev.lissom.compiler.internal.template.parse;

import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.diagnostic.Nesting;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.ExtensionBlock;
import dev.lissom.compiler.internal.template.tree.Fragment;
import dev.lissom.compiler.internal.template.tree.IfBlock;
import dev.lissom.compiler.internal.template.tree.NodeKind;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The elements and blocks that are not yet closed. New nodes go into the innermost. */
final class OpenNodes {
  private static final class Frame {
    final @Nullable Frame outer;
    final int depth;
    Fragment fragment;
    int elseIfs;
    int links;
    boolean inHead;
    boolean inShadowRoot;

    Frame(@Nullable Frame outer, Fragment fragment) {
      this.outer = outer;
      this.fragment = fragment;
      depth = outer == null ? 0 : outer.depth + 1;
      inHead = outer != null && outer.inHead;
      inShadowRoot = outer != null && outer.inShadowRoot;
    }
  }

  private final Nesting nesting;
  private Frame top;

  OpenNodes(Fragment markup, Nesting nesting) {
    this.nesting = nesting;
    top = new Frame(null, markup);
  }

  /** Absent at the top level. */
  @Nullable TemplateNode innermost() {
    return top.fragment.owner;
  }

  /** The open nodes, innermost first. A chain of else-ifs counts as its first block. */
  List<TemplateNode> all() {
    List<TemplateNode> nodes = new ArrayList<>();
    for (Frame frame = top; frame.outer != null; frame = frame.outer) {
      nodes.add(Pairing.first(requireNonNull(frame.fragment.owner)));
    }
    return nodes;
  }

  /** Whether a closing tag finds its element with only plain elements to end on the way. */
  boolean reaches(String name) {
    for (Frame frame = top;
        frame.fragment.owner instanceof Element element;
        frame = requireNonNull(frame.outer)) {
      if (element.name.equals(name) || element.kind() != NodeKind.REGULAR_ELEMENT) {
        return element.name.equals(name);
      }
    }
    return false;
  }

  /** The nodes that the next one will follow. */
  List<TemplateNode> siblings() {
    return top.fragment.nodes;
  }

  int depth() {
    return top.depth;
  }

  /** Whether {@code <svelte:head>} is nearer than any HTML element or component. */
  boolean inHead() {
    return top.inHead;
  }

  boolean inShadowRoot() {
    return top.inShadowRoot;
  }

  void add(TemplateNode node) {
    top.fragment.add(node);
  }

  /** Adds the owner of a fragment, and goes on inside the fragment. */
  void open(Fragment fragment) {
    TemplateNode node = requireNonNull(fragment.owner);
    nesting.enter(node.start);
    add(node);
    top = new Frame(top, fragment);
    switch (node.kind()) {
      case SVELTE_HEAD -> top.inHead = true;
      case COMPONENT -> top.inHead = false;
      case REGULAR_ELEMENT -> {
        top.inHead = false;
        top.inShadowRoot |= ((Element) node).attribute("shadowrootmode") != null;
      }
      default -> {}
    }
  }

  /** Goes on in a new branch of the innermost block. */
  Fragment branch() {
    top.fragment = new Fragment(innermost());
    return top.fragment;
  }

  /** Goes on in a branch that the innermost block has already. */
  Fragment resume(Fragment branch) {
    top.fragment = branch;
    return branch;
  }

  /** Puts a block in the place of the innermost one, and goes on in its body. */
  void replace(ExtensionBlock block) {
    Fragment container = requireNonNull(innermost()).container();
    container.set(container.nodes.size() - 1, block);
    top.fragment = block.body;
  }

  /** Adds an else-if, which takes the place of the block before it: one tag closes them all. */
  void chain(IfBlock elseIf) {
    link(elseIf.start);
    top.elseIfs++;
    add(elseIf);
    top.fragment = elseIf.consequent;
  }

  /** Counts one more test in the chain that the innermost block is, or is lowered to. */
  void link(int offset) {
    nesting.link(offset);
    top.links++;
  }

  void close(int end) {
    TemplateNode node = requireNonNull(innermost());
    node.end = end;
    for (int i = 0; i < top.elseIfs; i++) {
      node = requireNonNull(node.container().owner);
      node.end = end;
    }
    nesting.unlink(top.links);
    nesting.exit();
    top = requireNonNull(top.outer);
  }
}
