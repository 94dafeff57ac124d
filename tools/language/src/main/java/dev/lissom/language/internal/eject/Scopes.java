package dev.lissom.language.internal.eject;

import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.js.scope.Rune;
import dev.lissom.compiler.internal.js.scope.Scope;
import dev.lissom.compiler.internal.js.tree.TypeSpan;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.Comment;
import dev.lissom.compiler.internal.template.tree.ConstTag;
import dev.lissom.compiler.internal.template.tree.DeclarationTag;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Fragment;
import dev.lissom.compiler.internal.template.tree.NodeKind;
import dev.lissom.compiler.internal.template.tree.SnippetBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import dev.lissom.compiler.internal.template.tree.WithBlock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds a home for what a block declares, since Svelte has no block that only makes a scope. The
 * best is the nearest block around it, or the script: with only elements in between, each instance
 * of that has one instance of the block, and transitions, animations and selectors notice nothing.
 */
final class Scopes {
  /**
   * Where the declarations of a block go.
   *
   * @param host the fragment that gets them; absent if the block needs a wrapper of its own
   * @param anchor the node that they stand before
   */
  record Home(TemplateNode block, @Nullable Fragment host, TemplateNode anchor, List<Object> tags) {
    boolean isScript() {
      return host != null && host.owner == null;
    }
  }

  private final Draft draft;

  /** The contents of the {@code {#with}} blocks whose tags are gone. */
  private final Set<Fragment> dissolved = new HashSet<>();

  private final Map<Fragment, Set<String>> claimed = new HashMap<>();

  /** The nodes that have got tags before them. */
  private final Set<TemplateNode> anchors = new HashSet<>();

  Scopes(Draft draft) {
    this.draft = draft;
  }

  /** Says that a fragment becomes a part of the one around it. */
  void dissolve(Fragment content) {
    dissolved.add(content);
  }

  /**
   * Chooses the place. {@link #finish} must follow before the block's own tags are changed.
   *
   * @param mayUseScript whether the top level of the script would do
   */
  Home homeOf(TemplateNode block, boolean mayUseScript) {
    TemplateNode anchor = block;
    // Only a wrapper keeps all of the block under a comment that ignores warnings.
    if (!Ignores.before(block).isEmpty()
        && !(block instanceof WithBlock with && moves(with.body))) {
      return new Home(block, null, block, new ArrayList<>());
    }
    for (TemplateNode node = block; ; ) {
      Fragment fragment = node.container();
      TemplateNode owner = fragment.owner;
      boolean isHost = isHost(fragment);
      if (!mayPass(fragment, node, isHost) || (owner == null && !mayUseScript)) {
        break;
      }
      // With `experimental.async`, a component's constants are not for the snippets inside it.
      if (isHost && owner instanceof Element && hasSnippet(block)) {
        break;
      }
      if (owner == null || isHost) {
        List<Comment> ignores = Ignores.before(anchor);
        return new Home(
            block, fragment, ignores.isEmpty() ? anchor : ignores.get(0), new ArrayList<>());
      }
      if (owner.kind() == NodeKind.REGULAR_ELEMENT) {
        anchor = owner;
      } else if (!dissolved.contains(fragment)) {
        break;
      }
      node = owner;
    }
    return new Home(block, null, block, new ArrayList<>());
  }

  private static boolean hasSnippet(TemplateNode node) {
    return node instanceof SnippetBlock
        || node.fragments().stream()
            .flatMap(inner -> inner.nodes.stream())
            .anyMatch(Scopes::hasSnippet);
  }

  /** Whether a const tag may stand in a fragment. A boundary would copy it into its snippets. */
  boolean isHost(Fragment fragment) {
    TemplateNode owner = fragment.owner;
    if (owner instanceof Element element) {
      return element.isComponent()
          || element.kind() == NodeKind.SVELTE_FRAGMENT
          || (element.kind() == NodeKind.REGULAR_ELEMENT && element.slotName() != null);
    }
    return owner != null && !dissolved.contains(fragment);
  }

  /** A value must not leave the scope of what it may read, nor come before its declaration. */
  private boolean mayPass(Fragment fragment, TemplateNode from, boolean isHost) {
    boolean staysInScope = isHost || dissolved.contains(fragment);
    for (TemplateNode node : fragment.nodes) {
      boolean isValue = node instanceof ConstTag || node instanceof DeclarationTag;
      boolean isLocal = isValue || (node instanceof SnippetBlock && fragment.owner != null);
      if (staysInScope ? isValue && node.start > from.start : isLocal) {
        return false;
      }
    }
    return true;
  }

  /** The name under which a variable of the block can be declared at its home. */
  String claim(Home home, String name, boolean isRead) {
    Scope outside = requireNonNull(home.block.container().scope);
    if (home.host == null) {
      return isRead ? draft.additions.fresh(name) : name;
    }
    boolean isFree =
        outside.find(name) == null
            && !draft.tree.readsGlobal(name)
            && !draft.tree.readsGlobal("$" + name)
            && !(home.isScript() && hidesSomething(name))
            && claimed.computeIfAbsent(home.host, first -> new HashSet<>()).add(name);
    return isFree ? name : draft.additions.fresh(name);
  }

  private boolean hidesSomething(String name) {
    return Rune.named("$" + name) != null
        || draft.syntax.types().all().stream()
            .anyMatch(
                type ->
                    type.form == TypeSpan.Form.DECLARATION
                        && draft.layout.text(type).contains(name));
  }

  /** Declares a value that is computed again when what it reads has changed. */
  void derive(Home home, Object target, Object value) {
    if (home.isScript()) {
      draft.additions.append("const ", target, " = $derived(", value, ");");
    } else {
      home.tags.add(List.of("{@const ", target, " = ", value, "}"));
    }
  }

  /** Declares a name for a value of the block's own, and answers it. */
  String hold(TemplateNode block, String hint, Object value, boolean awaits) {
    Home home = homeOf(block, draft.mayUse("derived") && !awaits);
    String name = draft.additions.fresh(hint);
    derive(home, name, value);
    finish(home);
    return name;
  }

  /** Writes the tags before their anchor, inside a wrapper if there is no host. */
  void finish(Home home) {
    if (home.host == null) {
      List<String> wrapper = wrapper(home.block, "true");
      draft.edits.wrap(home.block, List.of(wrapper.get(0), home.tags), wrapper.get(1));
    } else if (!home.tags.isEmpty()) {
      String line = draft.layout.breakBefore(home.anchor);
      // Of three stretches of white space with only tags between, Svelte would keep two.
      TemplateNode previous = nodeBefore(home.anchor);
      boolean isFirst = isAtStart(home.anchor);
      boolean mayBreak = anchors.add(home.anchor) && previous != null && shows(previous);
      String between = isFirst ? line : "";
      List<Object> tags = new ArrayList<>();
      home.tags.forEach(tag -> tags.add(List.of(tags.isEmpty() ? "" : between, tag)));
      draft.edits.wrap(home.anchor, List.of(tags, isFirst || mayBreak ? line : ""), "");
    }
  }

  private static @Nullable TemplateNode nodeBefore(TemplateNode node) {
    return node.container().nodes.stream()
        .filter(other -> other.end <= node.start && (other instanceof Comment || !other.isTrivia()))
        .reduce((first, second) -> second)
        .orElse(null);
  }

  private boolean isAtStart(TemplateNode node) {
    Fragment fragment = node.container();
    return fragment.nodes.stream().noneMatch(other -> other.end <= node.start && shows(other))
        && (!dissolved.contains(fragment) || isAtStart(requireNonNull(fragment.owner)));
  }

  private static boolean shows(TemplateNode node) {
    return !node.isTrivia()
        && !(node instanceof ConstTag
            || node instanceof DeclarationTag
            || node instanceof SnippetBlock);
  }

  /**
   * The two tags of a block that always shows. An if block would keep the transitions inside it
   * from playing with the block around it, which a snippet does not.
   */
  List<String> wrapper(TemplateNode block, String condition) {
    boolean wouldBeProp = ownerOf(block) instanceof Element element && element.isComponent();
    if (!(block instanceof WithBlock with) || wouldBeProp || !moves(with.body)) {
      return List.of("{#if " + condition + "}", "{/if}");
    }
    String name = draft.additions.fresh("content");
    return List.of("{#snippet " + name + "()}", "{/snippet}{@render " + name + "()}");
  }

  /** The element or block that will be around a node. */
  @Nullable TemplateNode ownerOf(TemplateNode node) {
    Fragment fragment = node.container();
    return dissolved.contains(fragment) ? ownerOf(requireNonNull(fragment.owner)) : fragment.owner;
  }

  /**
   * Whether a fragment may have a transition or an animation that depends on the block around it.
   */
  static boolean moves(Fragment fragment) {
    for (TemplateNode node : fragment.nodes) {
      boolean moves =
          node instanceof Element element
              ? element.attributes.stream().anyMatch(Scopes::isMotion) || moves(element.children)
              : node instanceof WithBlock with && moves(with.body);
      if (moves) {
        return true;
      }
    }
    return false;
  }

  private static boolean isMotion(AttributeNode attribute) {
    return switch (attribute.kind()) {
      case ANIMATE, TRANSITION, IN, OUT -> !attribute.modifiers.contains("global");
      default -> false;
    };
  }
}
