package dev.lissom.language.internal.eject;

import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.tree.Awaits;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.FunctionDeclaration;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Import;
import dev.lissom.compiler.internal.js.tree.JsComment;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.ObjectPattern;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Rest;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.VariableDeclaration;
import dev.lissom.compiler.internal.js.tree.VariableKeyword;
import dev.lissom.compiler.internal.source.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes the one {@code $props()} that Svelte allows, in the place of all the declarations of
 * props.
 */
final class PropsDeclaration {
  /** The most entries that share a line. */
  private static final int FEW = 4;

  private final Draft draft;
  private final Layout layout;
  private final List<Declarator> declarators;
  private final @Nullable Declarator standard;
  private final List<Prop> props;

  /** The declarators that give way to a late default, with that code. */
  private final Map<Declarator, List<Object>> late = new HashMap<>();

  PropsDeclaration(
      Draft draft,
      List<Declarator> declarators,
      @Nullable Declarator standard,
      List<Prop> named,
      @Nullable Prop rest) {
    this.draft = draft;
    this.declarators = declarators;
    this.standard = standard;
    layout = draft.layout;
    props = new ArrayList<>(named);
    if (rest != null) {
      props.add(rest);
    }
  }

  void write() {
    if (declarators.size() == 1
        && standard != null
        && standard.target instanceof ObjectPattern pattern
        && !pattern.properties.isEmpty()) {
      extend(standard, pattern);
      return;
    }
    Declarator home = declarators.get(0);
    List<Prop> early = props.stream().filter(prop -> !mayMoveUp(prop)).toList();
    if (!early.isEmpty() && mayMoveDown()) {
      home = declarators.get(declarators.size() - 1);
    } else {
      early.forEach(this::delayDefault);
    }
    List<Object> heading = new ArrayList<>();
    Map<Declarator, Span> extents = new HashMap<>();
    for (Declarator declarator : declarators) {
      extents.put(declarator, takeComments(declarator, heading));
    }
    Object merged = merged(home, heading);
    Set<VariableDeclaration> statements = new LinkedHashSet<>();
    declarators.forEach(declarator -> statements.add(statementOf(declarator)));
    int top = layout.afterSpace(draft.additions.startOf(requireNonNull(draft.root.instance)));
    for (VariableDeclaration statement : statements) {
      List<Object> code = replacement(statement, home, merged);
      Span place =
          statement.declarators.size() == 1
              ? requireNonNull(extents.get(statement.declarators.get(0)))
              : statement;
      // What a comment or other code shares its line with stays apart from the next line.
      boolean isAlone =
          layout.startsLine(place.start) && layout.startsLine(layout.afterSpace(place.end));
      if (!code.isEmpty() || !isAlone) {
        draft.edits.replace(place, code);
      } else if (place.start == top) {
        top = layout.afterSpace(place.end);
        draft.edits.replace(place.start, top);
      } else {
        draft.edits.replace(layout.beforeSpace(place.start), place.end);
      }
    }
  }

  /** Adds what {@code this} needs to a destructuring that otherwise stays. */
  private void extend(Declarator declarator, ObjectPattern pattern) {
    int first = pattern.properties.get(0).start;
    String gap = layout.startsLine(first) ? "\n" + layout.indentAt(first) : " ";
    Node last = pattern.properties.get(pattern.properties.size() - 1);
    for (Prop prop : props) {
      if (prop.declarator == null && last instanceof Rest) {
        draft.edits.insert(last.start, prop.entry, "," + gap);
      } else if (prop.declarator == null) {
        int close = layout.previous(layout.untyped(declarator.target).end - 1);
        boolean hasComma = layout.charAt(close - 1) == ',';
        draft.edits.insert(hasComma ? close - 1 : close, "," + gap, prop.entry);
        if (hasComma && prop.key == null) {
          draft.edits.replace(close - 1, close);
        }
      }
    }
  }

  private VariableDeclaration statementOf(Declarator declarator) {
    return (VariableDeclaration) requireNonNull(draft.tree.parent(declarator));
  }

  /** The code other than props that runs between the first of them and an offset. */
  private List<Node> between(int end) {
    List<Node> code = new ArrayList<>();
    for (Statement statement : requireNonNull(draft.root.instance).program.body) {
      if (statement instanceof VariableDeclaration variables) {
        code.addAll(variables.declarators);
      } else if (!(statement instanceof Import || statement instanceof FunctionDeclaration)) {
        code.add(statement);
      }
    }
    code.removeIf(
        node ->
            declarators.contains(node)
                || node.start < declarators.get(0).start
                || node.start > end);
    return code;
  }

  /** Whether a default means the same where the first prop is declared. */
  private boolean mayMoveUp(Prop prop) {
    Expression fallback = prop.fallback;
    if (fallback == null || fallback instanceof FunctionNode || between(fallback.start).isEmpty()) {
      return true;
    }
    for (Identifier name : Tree.namesIn(fallback)) {
      Binding variable = draft.symbols.declarationOf(name);
      boolean isSettled =
          variable == null
              || variable.scope != draft.symbols.instanceScope()
              || props.stream()
                  .anyMatch(
                      other ->
                          other.variable == variable
                              && other != prop
                              && !variable.isUpdated()
                              && other.declarator != null
                              && other.declarator.start <= fallback.start
                              && variable.node.start < fallback.start
                              && mayMoveUp(other))
              || (variable.node.start < declarators.get(0).start
                  && !variable.isUpdated()
                  && !variable.isFunction());
      if (!isSettled) {
        return false;
      }
    }
    return true;
  }

  /** Whether nothing can read a prop, or change a default, before the last prop is declared. */
  private boolean mayMoveDown() {
    for (Node code : between(declarators.get(declarators.size() - 1).start)) {
      boolean isInert =
          code instanceof Declarator variable && variable.init instanceof FunctionNode;
      for (Identifier name : isInert ? List.<Identifier>of() : Tree.namesIn(code)) {
        Binding variable = draft.symbols.declarationOf(name);
        boolean isOwn =
            variable != null
                && variable.scope == draft.symbols.instanceScope()
                && variable.node != name;
        if (variable != null
            && isOwn
            && (variable.initial == null
                || !Patterns.isLiteral(variable.initial)
                || variable.isUpdated())) {
          return false;
        }
      }
    }
    return true;
  }

  /** Takes a prop with no default, and applies that where it was written. */
  private void delayDefault(Prop prop) {
    Declarator declarator = requireNonNull(prop.declarator);
    String name = requireNonNull(prop.variable).name;
    Span fallback = requireNonNull(prop.fallbackText);
    String key = draft.additions.key(requireNonNull(prop.key));
    List<Object> code = late.computeIfAbsent(declarator, first -> new ArrayList<>());
    if (prop.isBindable || !draft.mayUse("derived")) {
      prop.entry =
          (key.equals(name) ? name : key + ": " + name) + (prop.isBindable ? " = $bindable()" : "");
      code.add(List.of("if (" + name + " === undefined) " + name + " = ", fallback, ";"));
      return;
    }
    String passed = draft.additions.fresh(name + "Prop");
    prop.entry = key + ": " + passed;
    Object value =
        Awaits.in(requireNonNull(prop.fallback))
            ? fallback
            : List.of(
                draft.additions.untrack(declarator) + "(() => ", layout.arrowBody(fallback), ")");
    code.add(
        List.of(
            "let " + name + " = $derived(" + passed + " === undefined ? ",
            value,
            " : " + passed + ");"));
  }

  /** Gives a declarator's comments to its props, and answers its statement with them. */
  private Span takeComments(Declarator declarator, List<Object> heading) {
    VariableDeclaration statement = statementOf(declarator);
    Span extent = new Span(statement.start, statement.end);
    List<Prop> own = props.stream().filter(prop -> prop.declarator == declarator).toList();
    List<JsComment> before = new ArrayList<>();
    JsComment after = null;
    if (statement.declarators.size() == 1) {
      for (JsComment comment = layout.commentBefore(extent.start);
          comment != null
              && layout.startsLine(comment.start)
              && !layout.isAboutFile(comment)
              && layout.text(new Span(comment.end, extent.start)).lines().count() <= 2;
          comment = layout.commentBefore(extent.start)) {
        before.add(0, comment);
        extent.start = comment.start;
      }
      after = layout.commentAfter(extent.end);
      extent.end = draft.additions.afterLine(extent.end);
    }
    if (declarator == standard || own.isEmpty()) {
      heading.addAll(before);
    } else {
      own.get(0).commentsBefore.addAll(before);
    }
    int index = statement.declarators.indexOf(declarator);
    boolean isLast = index == statement.declarators.size() - 1;
    Span inside =
        new Span(
            index == 0 ? statement.start : statement.declarators.get(index - 1).end,
            isLast ? statement.end : declarator.end);
    for (JsComment comment : layout.commentsIn(inside)) {
      boolean isKept =
          own.stream()
                  .anyMatch(
                      prop ->
                          Draft.holds(
                              Arrays.asList(prop.entry, prop.fallbackText, prop.type), comment))
              || draft.syntax.types().in(inside).stream().anyMatch(type -> type.contains(comment));
      if (!isKept) {
        Optional<Prop> next =
            own.stream()
                .filter(prop -> requireNonNull(prop.variable).node.start > comment.start)
                .findFirst();
        Prop owner = own.isEmpty() ? props.get(0) : next.orElse(own.get(own.size() - 1));
        owner.commentsBefore.add(comment);
      }
    }
    (own.isEmpty() ? props.get(0) : own.get(own.size() - 1)).commentAfter = after;
    return extent;
  }

  private Object merged(Declarator home, List<Object> heading) {
    String indent = layout.startsLine(statementOf(home).start) ? layout.indentAt(home.start) : "";
    String line = "\n" + indent;
    boolean isTall = props.size() > FEW || props.stream().anyMatch(Prop::hasComments);
    PropTypes types = new PropTypes(draft, props, standard, indent, isTall);
    Object jsDoc = types.jsDoc(heading);
    Object annotation = types.annotation();
    isTall = props.size() > FEW || props.stream().anyMatch(Prop::hasComments);
    String gap = isTall ? line + layout.unit : " ";
    List<Object> pattern = new ArrayList<>(List.of("{"));
    for (Prop prop : props) {
      prop.commentsBefore.forEach(
          comment -> pattern.add(List.of(gap, layout.reindented(comment, indent + layout.unit))));
      prop.descriptions.forEach(text -> pattern.add(gap + text));
      pattern.add(List.of(gap, prop.entry, prop == props.get(props.size() - 1) ? "" : ","));
      pattern.add(prop.commentAfter == null ? "" : " " + layout.text(prop.commentAfter).strip());
    }
    pattern.add(isTall ? line + "}" : " }");
    Prop only = props.get(0);
    boolean isWhole =
        props.size() == 1 && only.key == null && !only.hasComments() && only.variable != null;
    boolean isConstant =
        late.isEmpty()
            && declarators.stream()
                .allMatch(each -> statementOf(each).keyword == VariableKeyword.CONST);
    return List.of(
        heading.stream().map(comment -> List.of(comment, line)).toList(),
        jsDoc,
        isConstant ? "const " : "let ",
        isWhole ? requireNonNull(only.variable).name : pattern,
        annotation,
        " = $props();");
  }

  /** The statements for one that declares props, in the order of its declarators. */
  private List<Object> replacement(VariableDeclaration statement, Declarator home, Object merged) {
    List<Object> code = new ArrayList<>();
    String keyword = statement.keyword.name().toLowerCase(Locale.ROOT);
    int from = statement.start + keyword.length();
    for (Declarator declarator : statement.declarators) {
      Span all =
          new Span(
              layout.afterSpace(from),
              declarator.init == null
                  ? declarator.end
                  : Math.max(declarator.end, layout.extent(declarator.init).end));
      if (declarator == home) {
        code.add(merged);
      }
      code.addAll(
          declarators.contains(declarator)
              ? late.getOrDefault(declarator, List.of())
              : List.of(List.of(keyword + " ", all, ";")));
      from = layout.next(all.end) + 1;
    }
    String line = "\n" + layout.indentAt(statement.start);
    for (int i = code.size() - 1; i > 0; i--) {
      code.add(i, line);
    }
    return code;
  }
}
