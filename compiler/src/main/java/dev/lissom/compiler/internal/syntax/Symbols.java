package dev.lissom.compiler.internal.syntax;

import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.analyze.names.Resolution;
import dev.lissom.compiler.internal.analyze.names.Stores;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.Reference;
import dev.lissom.compiler.internal.js.scope.Rune;
import dev.lissom.compiler.internal.js.scope.Scope;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Missing;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.template.tree.Root;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The names of a file as it is written, in the extensions' blocks too. Each identifier of the tree
 * has its {@link Identifier#binding}, and each fragment its scope. The names of types are not here.
 */
public final class Symbols {
  private static final String PROP = "$prop";

  private final Root root;
  private final Resolution resolution;
  private final boolean isComponent;
  private final boolean extensions;
  private final TreeMap<Integer, Identifier> names = new TreeMap<>();
  private final Set<Identifier> runes = new HashSet<>();

  /** For the uses that have no binding: subscriptions, and exports of snippets. */
  private final Map<Identifier, Binding> indirect = new HashMap<>();

  Symbols(Root root, boolean isComponent, boolean extensions) {
    this.root = root;
    this.isComponent = isComponent;
    this.extensions = extensions;
    List<Identifier> declarations = new ArrayList<>();
    resolution = Resolution.asWritten(root, declarations);
    for (Reference use : resolution.references) {
      add(use.node());
      if (use.node().binding == null) {
        explain(use);
      }
    }
    for (Identifier name : declarations) {
      add(name);
    }
  }

  private void add(Identifier name) {
    if (!name.generated && !Missing.is(name)) {
      names.put(name.start, name);
    }
  }

  private void explain(Reference use) {
    String name = use.node().name;
    Binding meant = null;
    if (name.charAt(0) == '$') {
      meant = isComponent ? use.scope().find(name.substring(1)) : null;
      if (isRuneName(name) && (meant == null || !hides(meant, use))) {
        runes.add(use.node());
        return;
      }
    } else if (use.site() == Reference.Site.EXPORT_LIST) {
      meant = requireNonNull(root.markup.scope).own(name);
    }
    if (meant != null) {
      indirect.put(use.node(), meant);
    }
  }

  private boolean isRuneName(String name) {
    return !Boolean.FALSE.equals(root.options.runes)
        && (Rune.named(name) != null || (extensions && isComponent && name.equals(PROP)));
  }

  /** Whether a variable makes a subscription of the rune that is named after it. */
  private boolean hides(Binding variable, Reference use) {
    if (!use.scope().isWithin(resolution.instance)) {
      return false;
    }
    String initial = headOf(variable.initial);
    if (variable.name.equals("prop") || (extensions && initial.equals(PROP))) {
      return !variable.name.equals("prop") || !initial.equals(PROP);
    }
    return (variable.scope == resolution.module || variable.scope == resolution.instance)
        && !initial.equals("$derived")
        && Stores.hidesRune(variable);
  }

  /** The name that starts a chain of calls and members. */
  private static String headOf(@Nullable Expression value) {
    Expression head = value;
    while (head instanceof Call call) {
      head = Patterns.base(call.callee);
    }
    return head != value && head instanceof Identifier name ? name.name : "";
  }

  /** Every name that declares or uses a variable, in source order. */
  public List<Identifier> all() {
    return List.copyOf(names.values());
  }

  /** The one that holds an offset, or ends there. */
  public @Nullable Identifier at(int offset) {
    Map.Entry<Integer, Identifier> before = names.floorEntry(offset);
    Identifier name = before == null ? null : before.getValue();
    return name != null && offset <= name.start + name.name.length() ? name : null;
  }

  /** For {@code $store}, that of the store. Absent for a global and for a rune. */
  public @Nullable Binding declarationOf(Identifier name) {
    return name.binding == null ? indirect.get(name) : name.binding;
  }

  /** Its uses in source order, subscriptions included and the declaration aside. */
  public List<Identifier> referencesTo(Binding binding) {
    List<Identifier> uses = new ArrayList<>();
    for (Identifier name : names.values()) {
      if (name != binding.node && declarationOf(name) == binding) {
        uses.add(name);
      }
    }
    return uses;
  }

  /** Whether a name such as {@code $state} or {@code $prop} is a rune here, and not a variable. */
  public boolean isRune(Identifier name) {
    return runes.contains(name);
  }

  /** Whether the code asks for runes mode: it has a rune, or awaits outside any function. */
  public boolean usesRunes() {
    return !runes.isEmpty() || resolution.instanceAwaits || resolution.markupAwaits;
  }

  /** The scope of the instance script, which lies inside that of the module. */
  public Scope instanceScope() {
    return resolution.instance;
  }

  /** The spelling of the rune that a call calls, such as {@code $prop.bindable}, right or wrong. */
  public @Nullable String runeOf(Call call) {
    Identifier head = Patterns.root(call.callee);
    return head != null && isRune(head) ? Nodes.dottedName(call.callee) : null;
  }
}
