package dev.lissom.language.internal.eject;

import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.DefaultPattern;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.ObjectPattern;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Property;
import dev.lissom.compiler.internal.js.tree.Rest;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.VariableDeclaration;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.syntax.Nodes;
import dev.lissom.compiler.internal.template.tree.Script;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The props of a component in runes mode: those that it declares, and those that {@code this}
 * needs.
 */
final class Props {
  private final Draft draft;
  private final Layout layout;
  private final List<Prop> named = new ArrayList<>();
  private final List<Declarator> declarators = new ArrayList<>();
  private final Map<String, String> unchanged = new HashMap<>();
  private @Nullable Declarator standard;
  private @Nullable Prop rest;
  private @Nullable String restName;
  private @Nullable String all;
  private boolean isChanged;

  Props(Draft draft) {
    this.draft = draft;
    layout = draft.layout;
    Script script = draft.root.instance;
    for (Statement statement : script == null ? List.<Statement>of() : script.program.body) {
      if (statement instanceof VariableDeclaration variables) {
        variables.declarators.forEach(this::read);
      }
    }
  }

  /** The call of a form of {@code $prop}, without any {@code .as(…)}. */
  static @Nullable Call callOf(Draft draft, Declarator declarator) {
    Expression value = declarator.init;
    if (value instanceof Call call
        && call.callee instanceof Member alias
        && alias.object instanceof Call inner) {
      value = inner;
    }
    String rune = draft.runeOf(value);
    return rune.equals("$prop") || rune.startsWith("$prop.") ? (Call) value : null;
  }

  private void read(Declarator declarator) {
    Call call = callOf(draft, declarator);
    if (call != null) {
      isChanged = true;
      readAdded(declarator, call);
    } else if (draft.runeOf(declarator.init).equals("$props")) {
      standard = declarator;
      readStandard(declarator);
    } else {
      return;
    }
    declarators.add(declarator);
  }

  private void readAdded(Declarator declarator, Call call) {
    Identifier name = (Identifier) declarator.target;
    Span local = layout.untyped(name);
    Prop prop;
    if (draft.runeOf(call).equals("$prop.rest")) {
      prop = readRest(name);
    } else {
      Call whole = (Call) requireNonNull(declarator.init);
      String key = whole == call ? name.name : requireNonNull(Nodes.string(whole.arguments.get(0)));
      Object target =
          key.equals(name.name) ? local : List.of(draft.additions.key(key) + ": ", local);
      prop = new Prop(key, target);
      prop.isBindable = draft.runeOf(call).equals("$prop.bindable");
      if (!call.arguments.isEmpty()) {
        prop.fallback = call.arguments.get(0);
        prop.fallbackText = layout.argument(call, 0);
      }
      Object fallback = prop.fallbackText == null ? "" : prop.fallbackText;
      if (prop.isBindable) {
        prop.entry = List.of(target, " = $bindable(", fallback, ")");
      } else if (prop.fallback != null) {
        prop.entry = List.of(target, " = ", fallback);
      }
      named.add(prop);
    }
    prop.variable = name.binding;
    prop.declarator = declarator;
    prop.type = PropTypes.declared(draft, declarator, call);
  }

  private Prop readRest(Identifier name) {
    restName = name.name;
    rest = new Prop(null, List.of("...", layout.untyped(name)));
    rest.variable = name.binding;
    return rest;
  }

  private void readStandard(Declarator declarator) {
    List<Node> entries =
        declarator.target instanceof ObjectPattern pattern
            ? pattern.properties
            : List.of(declarator.target);
    for (Node entry : entries) {
      Prop prop;
      if (entry instanceof Property property) {
        prop =
            new Prop(
                Patterns.keyName(property.key),
                new Span(property.start, layout.extent(property).end));
        prop.variable = Patterns.bindings(property.value).get(0);
        if (property.value instanceof DefaultPattern optional) {
          prop.isBindable = draft.runeOf(optional.fallback).equals("$bindable");
          List<Expression> given =
              prop.isBindable ? ((Call) optional.fallback).arguments : List.of(optional.fallback);
          prop.fallback = given.isEmpty() ? null : given.get(0);
          prop.fallbackText =
              given.isEmpty()
                  ? null
                  : layout.extent(
                      given.get(0),
                      optional.fallback.start + (prop.isBindable ? "$bindable(".length() : 0));
        }
        named.add(prop);
      } else {
        prop = readRest((Identifier) (entry instanceof Rest others ? others.argument : entry));
      }
      prop.isStandard = true;
      prop.declarator = declarator;
    }
  }

  /** A name for a declared prop as the parent passed it; absent if it is among the rest. */
  @Nullable String nameOf(String key) {
    for (Prop prop : List.copyOf(named)) {
      if (key.equals(prop.key)) {
        return unchanged.computeIfAbsent(key, first -> asPassed(prop, key));
      }
    }
    return null;
  }

  private String asPassed(Prop prop, String key) {
    Binding variable = requireNonNull(prop.variable);
    if (prop.fallback == null && !variable.reassigned && !isHidden(variable)) {
      return variable.name;
    }
    String name = draft.additions.fresh(variable.name + "Prop");
    named.add(new Prop(key, draft.additions.key(key) + ": " + name));
    isChanged = true;
    return name;
  }

  /** The name of the props that are not declared. */
  String rest() {
    if (rest != null && rest.variable != null && isHidden(rest.variable)) {
      return alias();
    }
    if (restName == null) {
      restName = draft.additions.fresh(named.isEmpty() ? "props" : "rest");
      rest = new Prop(null, "..." + restName);
      isChanged = true;
    }
    return restName;
  }

  private boolean isHidden(Binding variable) {
    return draft.symbols.all().stream()
        .anyMatch(
            name ->
                name.name.equals(variable.name)
                    && name.binding != null
                    && name.binding != variable);
  }

  /** A second name for the rest, which no block hides. */
  private String alias() {
    return unchanged.computeIfAbsent(
        "...",
        first -> {
          String name = draft.additions.fresh("otherProps");
          draft.additions.append("const " + name + " = " + restName + ";");
          return name;
        });
  }

  /** The name of an object with all the props. */
  String all() {
    if (named.isEmpty()) {
      return rest();
    }
    if (all == null) {
      if (!draft.mayUse("derived")) {
        throw new Refusal(
            declarators.get(0),
            "Beside a variable named `derived`, `this` with declared props",
            "Rename the variable.");
      }
      StringJoiner declared = new StringJoiner(", ", "{ ", " }");
      for (Prop prop : List.copyOf(named)) {
        if (prop.variable != null) {
          String key = requireNonNull(prop.key);
          String name = requireNonNull(nameOf(key));
          declared.add(name.equals(key) ? key : draft.additions.key(key) + ": " + name);
        }
      }
      String passed = draft.helper("passed", declarators.get(0));
      all = draft.additions.fresh("allProps");
      draft.additions.append(
          "const "
              + all
              + " = $derived({ ..."
              + passed
              + "("
              + declared
              + "), ..."
              + rest()
              + " });");
    }
    return all;
  }

  void finish() {
    if (!isChanged) {
      return;
    }
    Binding rival = draft.symbols.instanceScope().find("props");
    if (rival != null && declarators.stream().noneMatch(own -> own.contains(rival.node))) {
      throw new Refusal(
          rival.node,
          "Beside a variable named `props`, which makes `$props` a store, `$prop` or `this`",
          "Rename the variable.");
    }
    if (declarators.isEmpty()) {
      draft.additions.prepend(
          "const "
              + restName
              + (draft.root.typescript ? ": Record<string, any>" : "")
              + " = $props();");
    } else {
      new PropsDeclaration(draft, declarators, standard, named, rest).write();
    }
  }
}
