package dev.lissom.language.internal.eject;

import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.ForEach;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.DebugTag;
import dev.lissom.compiler.internal.template.tree.Directive;
import dev.lissom.compiler.internal.template.tree.EachBlock;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.ExpressionTag;
import dev.lissom.compiler.internal.template.tree.ForBlock;
import dev.lissom.compiler.internal.template.tree.NodeKind;
import dev.lissom.compiler.internal.template.tree.RangeBlock;
import dev.lissom.compiler.internal.template.tree.SnippetBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import dev.lissom.compiler.internal.template.tree.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The uses of what a block holds in a const tag. State or the value of a store is the {@code
 * current} of a cell there, and Svelte does not do for that all it does for a variable.
 */
final class Cells {
  final ServerPasses passes;
  final Deferrals deferrals;

  private final Draft draft;
  private final Map<Identifier, String> spellings = new LinkedHashMap<>();

  /** The writes that must be reported, each with its cells. */
  private final Map<Span, Set<String>> writes = new LinkedHashMap<>();

  /** The bindings to what a block holds, or to a part of it. */
  private final Set<Directive> bindings = new LinkedHashSet<>();

  Cells(Draft draft) {
    this.draft = draft;
    passes = new ServerPasses(draft);
    deferrals = new Deferrals(draft);
  }

  void respell(Identifier use, String spelling, boolean isInBlock) {
    boolean isTag =
        draft.tree.parent(draft.tree.pathFrom(use)) instanceof Element element
            && element.kind() == NodeKind.COMPONENT;
    if (!spelling.equals(use.name) || (isTag && !draft.runes)) {
      spellings.put(use, spelling);
    }
    if (isInBlock && draft.tree.writeTo(draft.tree.pathFrom(use)) instanceof Directive binding) {
      bindings.add(binding);
    }
    if (spelling.contains(".") && draft.tree.parent(use) instanceof DebugTag tag) {
      tag.isExtended = true;
    }
  }

  /** Notes the writes to parts of a value that is no proxy, also through the items of a loop. */
  void reportChanges(String cell, List<Identifier> uses, boolean isStore) {
    for (Identifier use : uses) {
      Expression path = draft.tree.pathFrom(use);
      Span write = path == use ? null : draft.tree.writeTo(path);
      if (write != null && !(write instanceof ForEach)) {
        writes.computeIfAbsent(write, first -> new LinkedHashSet<>()).add(cell);
      }
      for (Identifier item : itemsOf(use)) {
        followItem(cell, item, isStore);
      }
    }
  }

  private void followItem(String cell, Identifier item, boolean isStore) {
    List<Identifier> uses = draft.tree.usesOf(requireNonNull(item.binding));
    reportChanges(cell, uses, isStore);
    for (Identifier use : uses) {
      Expression path = draft.tree.pathFrom(use);
      Span write = draft.tree.writeTo(path);
      if (write != null && path == use && isStore) {
        throw new Refusal(
            write,
            "Assigning to an item of a store that `{#with}` holds",
            "Write to the store itself, as in `$list[i]`.");
      }
      // In runes mode, an item that is the same object counts as unchanged.
      if (draft.runes
          && write == null
          && path != use
          && !(draft.tree.parent(path) instanceof Element)) {
        draft.edits.wrap(use, cell + ".part(", ")");
      }
    }
  }

  /** The names that a loop declares, if the use is in what it loops over. */
  private List<Identifier> itemsOf(Identifier use) {
    for (Span up : draft.tree.ancestors(use)) {
      if (up instanceof EachBlock loop) {
        return loop.item != null && loop.collection.expression.contains(use)
            ? Patterns.names(loop.item)
            : List.of();
      } else if (up instanceof ForBlock loop) {
        Expression item = loop.head.value();
        return item != null && loop.subject.contains(use) ? Patterns.names(item) : List.of();
      } else if (!(up instanceof Node)) {
        break;
      }
    }
    return List.of();
  }

  void finish() {
    passes.finish();
    writes.forEach(
        (write, cells) -> {
          if (write instanceof Directive binding) {
            bindings.add(binding);
          } else {
            draft.edits.replace(write, reported(write, cells));
          }
        });
    for (Directive binding : bindings) {
      bind(binding, writes.getOrDefault(binding, Set.of()));
    }
    spellings.forEach((use, spelling) -> References.respell(draft, use, spelling));
  }

  private static Object reported(Object write, Set<String> cells) {
    Object call = write;
    for (String cell : cells) {
      call = List.of(cell + ".changed(", call, ")");
    }
    return call;
  }

  private void bind(Directive binding, Set<String> cells) {
    Element element = (Element) requireNonNull(draft.tree.parent(binding));
    Expression target = binding.requiredValue().expression;
    boolean isGroup = binding.name.equals("group") && !element.isComponent();
    if (!isGroup && cells.isEmpty()) {
      return;
    }
    String spelling = target instanceof Identifier name ? spellings.remove(name) : null;
    Object place = spelling == null ? draft.layout.extent(target) : spelling;
    if (isGroup) {
      List<String> watchers = cells.stream().map(cell -> " use:" + cell + ".watch").toList();
      draft.edits.replace(binding, group(element, target, spelling, place), watchers);
    } else {
      String value = draft.additions.local("value");
      Object write = List.of(place, " = " + value);
      draft.edits.replace(
          binding,
          "bind:" + binding.name + "={() => ",
          place,
          ", (" + value + ") => ",
          reported(write, cells),
          "}");
    }
  }

  /** Svelte has one group for all the instances of a block, which matters to checkboxes alone. */
  private Object group(Element input, Expression target, @Nullable String spelling, Object place) {
    Attribute type = input.attribute("type");
    Object owner = ownerOf(target, spelling);
    if (type == null || !"checkbox".equals(type.text()) || owner == null || !mayRepeat(input)) {
      return List.of("bind:group={", place, "}");
    }
    Object value = valueOf(input.attribute("value"));
    String action = draft.helper("checkboxGroup", input);
    return List.of(
        "checked={",
        place,
        "?.includes(",
        value,
        ")} use:" + action + "={{ ",
        owner,
        ", value: ",
        value,
        " }}");
  }

  private boolean mayRepeat(Element input) {
    return draft.tree.ancestors(input).stream()
        .anyMatch(
            up ->
                up instanceof EachBlock
                    || up instanceof ForBlock
                    || up instanceof RangeBlock
                    || up instanceof SnippetBlock
                    || (up instanceof Element element && element.isComponent()));
  }

  /** The object and the key of what is bound. */
  private @Nullable Object ownerOf(Expression target, @Nullable String spelling) {
    if (target instanceof Member member) {
      Object key =
          member.computed
              ? member.property
              : draft.additions.quoted(draft.layout.text(member.property));
      return List.of("object: ", member.object, ", key: ", key);
    }
    return spelling == null || !spelling.endsWith(".current")
        ? null
        : "object: "
            + spelling.substring(0, spelling.lastIndexOf('.'))
            + ", key: "
            + draft.additions.quoted("current");
  }

  private Object valueOf(@Nullable Attribute attribute) {
    if (attribute == null) {
      return draft.additions.quoted("on");
    }
    Embedded only = attribute.expression();
    if (only != null) {
      return only.expression instanceof Identifier name
          ? spellings.getOrDefault(name, name.name)
          : draft.layout.single(only.expression);
    }
    List<Object> parts = new ArrayList<>();
    for (TemplateNode part : attribute.parts) {
      parts.add(parts.isEmpty() ? "" : ", ");
      parts.add(
          part instanceof ExpressionTag tag
              ? draft.layout.single(tag.value.expression)
              : draft.additions.quoted(((Text) part).data));
    }
    return attribute.text() == null ? List.of("[", parts, "].join('')") : parts;
  }
}
