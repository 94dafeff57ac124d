package dev.lissom.language.internal.eject;

import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.Scope;
import dev.lissom.compiler.internal.js.tree.Awaits;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Labeled;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.This;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.syntax.Nodes;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.ConstTag;
import dev.lissom.compiler.internal.template.tree.DeclarationTag;
import dev.lissom.compiler.internal.template.tree.Directive;
import dev.lissom.compiler.internal.template.tree.EachBlock;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.ExpressionTag;
import dev.lissom.compiler.internal.template.tree.Fragment;
import dev.lissom.compiler.internal.template.tree.SnippetBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import dev.lissom.compiler.internal.template.tree.Text;
import dev.lissom.compiler.internal.template.tree.WithBlock;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * {@code {#with}} becomes declarations at a {@link Scopes.Home}, and its content stands in its
 * place. In the script, state and stores are Svelte's own; in a block they are {@link Cells}.
 */
final class WithBlocks {
  private final Draft draft;
  private final Layout layout;
  private final Scopes scopes;
  private final Cells cells;
  private final WithBlock block;
  private final Scopes.Home home;

  /** Whether it becomes a loop over one value. */
  private final boolean isLoop;

  /** The cells that nothing reads as the block appears, and that must start then. */
  private final List<String> unread = new ArrayList<>();

  private WithBlocks(Draft draft, Scopes scopes, Cells cells, WithBlock block) {
    this.draft = draft;
    this.scopes = scopes;
    this.cells = cells;
    this.block = block;
    layout = draft.layout;
    isLoop =
        !block.writable
            && !(scopes.ownerOf(block) instanceof EachBlock)
            && picksSlot()
            && !Scopes.moves(block.body);
    home =
        isLoop
            ? new Scopes.Home(block, null, block, new ArrayList<>())
            : scopes.homeOf(block, fitsScript());
  }

  static void eject(Draft draft, Scopes scopes, Cells cells, WithBlock block) {
    new WithBlocks(draft, scopes, cells, block).eject();
  }

  /** A {@code bind:this={nodes[name]}} follows a name only if that is a loop's. */
  private boolean picksSlot() {
    return Patterns.bindings(block.target).stream()
        .flatMap(variable -> draft.tree.usesOf(variable).stream())
        .filter(use -> draft.tree.parent(draft.tree.pathFrom(use)) instanceof Node)
        .flatMap(use -> draft.tree.ancestors(use).stream())
        .anyMatch(
            up ->
                up instanceof Directive binding
                    && binding.kind() == AttributeKind.BIND
                    && binding.name.equals("this"));
  }

  /** The script's subscriptions end in an order of their own, and a block's before them all. */
  private boolean subscribesBesideOthers() {
    List<Binding> own = Patterns.bindings(block.target);
    return draft.symbols.all().stream()
            .filter(name -> name.binding == null)
            .map(draft.symbols::declarationOf)
            .filter(store -> store != null)
            .map(own::contains)
            .distinct()
            .count()
        > 1;
  }

  private boolean fitsScript() {
    Expression value = block.value;
    if (draft.hasForeignScript
        || subscribesBesideOthers()
        || (value != null && Awaits.in(value) && !block.writable)) {
      return false;
    }
    if (draft.runes) {
      return block.writable
          ? draft.mayUse("state")
          : draft.mayUse("derived") && !cells.passes.affect(block);
    }
    // What a `$:` statement computes is not there until the script has run.
    boolean isReactive =
        draft.tree.code.stream()
            .anyMatch(node -> node instanceof Labeled label && label.isReactive());
    return block.writable && (value == null || !isReactive || Tree.namesIn(value).isEmpty());
  }

  private void eject() {
    Map<Binding, String> spellings = new LinkedHashMap<>();
    for (Binding variable : Patterns.bindings(block.target)) {
      String name = scopes.claim(home, variable.name, valueMentions(variable.name));
      spellings.put(variable, name);
      if (!name.equals(variable.name)) {
        References.respell(draft, variable.node, name);
      }
    }
    if (block.writable) {
      spellings.replaceAll(this::declareState);
    } else if (!isLoop) {
      declareValue(requireNonNull(block.value), spellings);
    }
    spellings.forEach(this::respellUses);
    replaceTags();
  }

  private void declareValue(Expression written, Map<Binding, String> spellings) {
    Object value = layout.single(written);
    if (home.isScript()) {
      scopes.derive(home, layout.typed(block.target), value);
    } else if (!Awaits.in(written) && cells.deferrals.mayWaitFor(block)) {
      Object cell = cells.passes.kept(block, cell("localDerived"));
      spellings.values().forEach(name -> scopes.derive(home, name, cell));
      spellings.replaceAll((variable, name) -> name + ".current");
    } else {
      scopes.derive(home, layout.typed(block.target), cells.passes.kept(block, value));
    }
  }

  /** A call of a helper that makes a cell of the block's value. */
  private Object cell(String helper) {
    Span type = layout.typeOf(block.target);
    return List.of(
        draft.helper(helper, block),
        type == null ? "" : List.of("<", type, ">"),
        block.value == null
            ? "()"
            : List.of("(() => ", layout.arrowBody(layout.extent(block.value)), ")"));
  }

  /** Svelte waits for no entry of a pattern, and so does not read {@code then} of it either. */
  private Object state(String name, Object value) {
    boolean awaits = block.value != null && Awaits.in(block.value);
    if (!awaits && !cells.deferrals.mayWaitFor(block)) {
      return List.of("let ", layout.typed(block.target), " = $state(", value, ")");
    }
    Span type = layout.typeOf(block.target);
    return List.of(
        "let { " + name + " }",
        type == null ? "" : List.of(": { " + name + ": ", type, " }"),
        " = $state({ " + name + ": ",
        value,
        " })");
  }

  private boolean valueMentions(String name) {
    return block.value != null
        && Tree.namesIn(block.value).stream()
            .anyMatch(use -> use.name.equals(name) || use.name.equals("$" + name));
  }

  /** Answers how the variable is then spelled. */
  private String declareState(Binding variable, String name) {
    Expression initial = block.value;
    Object value = initial == null ? "" : layout.extent(initial);
    if (home.isScript() && !draft.runes) {
      Span target = layout.typed(block.target);
      draft.additions.append("let ", target, initial == null ? "" : " = ", value, ";");
    } else if (home.isScript()) {
      draft.additions.append(state(name, value), ";");
    } else if (initial != null && Awaits.in(initial)) {
      home.tags().add(List.of("{", state(name, value), "}"));
    } else {
      Object cell = cell(draft.runes ? "localState" : "shallowState");
      boolean isComputed =
          initial != null
              && Nodes.in(initial).stream()
                  .anyMatch(node -> node instanceof Identifier || node instanceof This);
      if (isComputed && !draft.runes) {
        String once = draft.additions.fresh(name + "Once");
        scopes.derive(home, once, draft.helper("once", block) + "()");
        cell = List.of(once + "(() => ", cell, ")");
      }
      scopes.derive(home, name, cells.passes.kept(block, cell));
      List<Identifier> uses = draft.tree.usesOf(variable);
      if (isComputed && uses.stream().noneMatch(new EarlyReads(draft, block)::isReadAtOnce)) {
        unread.add(name);
      }
      if (!draft.runes) {
        cells.reportChanges(name, usesSpelled(variable, variable.name), /* isStore= */ false);
      }
      return name + ".current";
    }
    return name;
  }

  private List<Identifier> usesSpelled(Binding variable, String spelling) {
    return draft.tree.usesOf(variable).stream().filter(use -> use.name.equals(spelling)).toList();
  }

  private void respellUses(Binding variable, String spelling) {
    List<Identifier> reads = usesSpelled(variable, variable.name);
    List<Identifier> subscriptions = usesSpelled(variable, "$" + variable.name);
    String value = "$" + spelling;
    if (!subscriptions.isEmpty() && !home.isScript()) {
      String cell = draft.additions.fresh(variable.name + "Value");
      scopes.derive(home, cell, draft.helper("subscription", block) + "(" + spelling + ")");
      if (subscriptions.stream().noneMatch(new EarlyReads(draft, block)::isReadAtOnce)) {
        unread.add(cell);
      }
      cells.reportChanges(cell, subscriptions, /* isStore= */ true);
      value = cell + ".current";
    }
    for (Identifier use : reads) {
      cells.respell(use, spelling, !home.isScript());
    }
    for (Identifier use : subscriptions) {
      cells.respell(use, value, !home.isScript());
    }
  }

  private void replaceTags() {
    Span open = draft.tags(block).get(0);
    Span close = draft.lastTag(block);
    List<Object> moved =
        List.of(layout.typed(block.target), block.value == null ? "" : layout.extent(block.value));
    boolean mustStart = !unread.isEmpty() && !Scopes.moves(block.body);
    if (isLoop || (home.host() == null && !mustStart && !contentClashes())) {
      int first = layout.afterSpace(open.end);
      String line =
          layout.startsLine(first) && !layout.keepsSpace(block)
              ? "\n" + layout.indentAt(first)
              : "";
      List<?> wrapper =
          isLoop
              ? List.of(
                  List.of(
                      "{#each [",
                      layout.single(requireNonNull(block.value)),
                      "] as ",
                      layout.typed(block.target),
                      "}"),
                  "{/each}")
              : scopes.wrapper(block, "true");
      draft.replaceTag(
          open,
          List.of(wrapper.get(0), home.tags().stream().map(tag -> List.of(line, tag)).toList()),
          moved);
      draft.edits.replace(close, wrapper.get(1));
      return;
    }
    scopes.finish(home);
    if (mustStart || contentNeedsScope() || (spaceWouldShow() && !Scopes.moves(block.body))) {
      List<String> wrapper =
          scopes.wrapper(block, mustStart ? String.join(" && ", unread) : "true");
      draft.replaceTag(open, List.of(wrapper.get(0)), moved);
      draft.edits.replace(close, wrapper.get(1));
      return;
    }
    scopes.dissolve(block.body);
    boolean trims = !layout.keepsSpace(block);
    int first = trims ? layout.afterSpace(open.end) : open.end;
    int last = trims ? Math.max(first, layout.beforeSpace(close.start)) : close.start;
    layout.dedent(block, first, last);
    draft.replaceTag(new Span(open.start, first), List.of(), moved);
    draft.edits.replace(last, close.end);
  }

  private List<Identifier> declaredByContent() {
    List<Identifier> names = new ArrayList<>();
    for (TemplateNode node : block.body.nodes) {
      if (node instanceof ConstTag tag) {
        names.addAll(Patterns.names(tag.target));
      } else if (node instanceof DeclarationTag tag) {
        names.addAll(Patterns.declaredBy(tag.declaration));
      } else if (node instanceof SnippetBlock snippet) {
        names.add(snippet.name);
      }
    }
    return names;
  }

  /** Whether the content declares a name that means something else just outside it. */
  private boolean contentClashes() {
    Scope outside = requireNonNull(block.container().scope);
    return declaredByContent().stream()
        .map(name -> name.name)
        .anyMatch(
            name ->
                outside.find(name) != null
                    || valueMentions(name)
                    || Patterns.names(block.target).stream()
                        .anyMatch(own -> own.name.equals(name)));
  }

  /** What the content declares may join a block that holds nothing else. */
  private boolean contentNeedsScope() {
    Fragment around = block.container();
    boolean mayJoin =
        scopes.isHost(around)
            && !(around.owner instanceof Element)
            && around.nodes.stream()
                .allMatch(node -> node == block || node.isTrivia() || node instanceof ConstTag)
            && !contentClashes();
    return !declaredByContent().isEmpty() && !mayJoin;
  }

  /** Svelte shortens the white space beside a block, and not that within a run of text. */
  private boolean spaceWouldShow() {
    List<TemplateNode> content =
        block.body.nodes.stream().filter(node -> !node.isTrivia()).toList();
    if (content.isEmpty() || layout.keepsSpace(block)) {
      return false;
    }
    Span before = new Span(layout.beforeSpace(block.start), block.start);
    Span after = new Span(block.end, layout.afterSpace(block.end));
    return joinsText(content.get(0), before, before.start - 1)
        || joinsText(content.get(content.size() - 1), after, after.end);
  }

  private boolean joinsText(TemplateNode edge, Span gap, int beyond) {
    TemplateNode neighbour =
        block.container().nodes.stream()
            .filter(node -> node.start <= beyond && beyond < node.end)
            .findFirst()
            .orElse(null);
    return neighbour != null
        && !layout.text(gap).isEmpty()
        && !layout.text(gap).equals(" ")
        && mayBeText(edge)
        && mayBeText(neighbour);
  }

  private static boolean mayBeText(TemplateNode node) {
    return node instanceof Text
        || node instanceof ExpressionTag
        || (node instanceof WithBlock with
            && with.body.nodes.stream().anyMatch(inner -> !inner.isTrivia() && mayBeText(inner)));
  }
}
