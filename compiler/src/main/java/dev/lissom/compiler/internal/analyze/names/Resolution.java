package dev.lissom.compiler.internal.analyze.names;

import static dev.lissom.compiler.internal.js.tree.Js.id;
import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.diagnostic.Errors;
import dev.lissom.compiler.internal.diagnostic.NameCode;
import dev.lissom.compiler.internal.diagnostic.Unit;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.BindingKind;
import dev.lissom.compiler.internal.js.scope.DeclarationKind;
import dev.lissom.compiler.internal.js.scope.Names;
import dev.lissom.compiler.internal.js.scope.Reference;
import dev.lissom.compiler.internal.js.scope.Scope;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.EachBlock;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Root;
import dev.lissom.compiler.internal.template.tree.ScopeBlock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The scopes of a file, and every use of a name in them. */
public final class Resolution {
  /** Also holds the imports of the instance script. */
  public final Scope module = new Scope();

  public final Scope instance = module.newFunction();
  public final Names names = new Names();

  /** In the order module script, instance script, markup. */
  public final List<Reference> references = new ArrayList<>();

  /** Every assignment, update and {@code bind:}. */
  public final List<Write> writes = new ArrayList<>();

  /** The uses of each undeclared name that starts with a dollar: runes and stores. */
  public final Map<String, List<Reference>> dollars = new LinkedHashMap<>();

  /** The declarators whose value is a call. */
  public final List<Declarator> runeCandidates = new ArrayList<>();

  public final List<EachBlock> eachBlocks = new ArrayList<>();
  public final List<Element> selects = new ArrayList<>();

  /** The blocks whose own names may be subscribed to, by the scope of their body. */
  final Map<Scope, ScopeBlock> storeScopes = new HashMap<>(0);

  /** For each name with a dollar that is called or is an argument, that call. */
  final Map<Identifier, Call> dollarCalls = new HashMap<>();

  /** The names with which the calls of runes begin. */
  final Set<Identifier> runeCallees = new HashSet<>();

  private final Map<Span, int[]> ranges = new HashMap<>();

  /** Whether the instance script awaits outside any function. */
  public boolean instanceAwaits;

  /** Whether the markup awaits outside any function. */
  public boolean markupAwaits;

  /** A pattern or member that is written to; the value is absent where it is not spelled out. */
  public record Write(Expression target, @Nullable Expression value) {}

  final Errors errors;

  /** Each name that declares something; only a tool's resolution lists them. */
  final @Nullable List<Identifier> declarations;

  private Resolution(Errors errors, @Nullable List<Identifier> declarations) {
    this.errors = errors;
    this.declarations = declarations;
  }

  public static Resolution of(Root root, Unit unit) {
    Resolution resolution = resolve(root, new Resolution(unit.errors(), null));
    if (unit.errors().hasDoubts()) {
      DoubtedNames.mark(unit, root, resolution);
    }
    return resolution;
  }

  /** Of a tree that is not lowered, whatever its errors. Adds each declaring name to the list. */
  public static Resolution asWritten(Root root, List<Identifier> declarations) {
    return resolve(root, new Resolution(new Errors(), declarations));
  }

  private static Resolution resolve(Root root, Resolution resolution) {
    ScriptScopes scripts = new ScriptScopes(resolution);
    if (root.module != null) {
      scripts.script(root.module.program, resolution.module);
    }
    if (root.instance != null) {
      resolution.instanceAwaits = scripts.script(root.instance.program, resolution.instance);
    }
    if (root.allProps != null) {
      resolution.instance.declare(root.allProps, DeclarationKind.SYNTHETIC, root.allProps).kind =
          BindingKind.REST_PROP;
    }
    resolution.markupAwaits = new MarkupScopes(resolution, scripts).markup(root.markup);
    resolution.resolve();
    resolution.markWrites();
    return resolution;
  }

  /**
   * The uses of names in a top-level snippet, a {@code $:} statement, a select or a loop's
   * collection.
   */
  public List<Reference> referencesIn(Span node) {
    int[] range = requireNonNull(ranges.get(node));
    return references.subList(range[0], range[1]);
  }

  /** Declares a name that the user did not, and gives it its uses in the instance. */
  public Binding declareSynthetic(String name, BindingKind kind) {
    Identifier node = id(name);
    Binding binding = instance.declare(node, DeclarationKind.SYNTHETIC, node);
    binding.kind = kind;
    List<Reference> uses = dollars.remove(name);
    if (uses != null) {
      for (Reference use : uses) {
        // The module script cannot see it, so there a rune stays a rune.
        if (use.scope().isWithin(instance)) {
          bind(use, binding);
        } else if (runeCallees.contains(use.node())) {
          dollars.put(name, List.of(use));
        }
      }
    }
    return binding;
  }

  void rejectDuplicate(Binding earlier, Identifier name) {
    if (!errors.isDoubted(earlier.node.start, earlier.node.end)) {
      errors.report(NameCode.DECLARATION_DUPLICATE.at(name, name.name));
    }
  }

  /** Notes that the references from this index on lie in the node. */
  void closeRange(Span node, int from) {
    ranges.put(node, new int[] {from, references.size()});
  }

  private void resolve() {
    for (int i = 0; i < references.size(); i++) {
      Reference reference = references.get(i);
      String name = reference.node().name;
      Binding binding = reference.scope().find(name);
      if (binding == null && !storeScopes.isEmpty() && name.charAt(0) == '$') {
        binding = blockSubscription(name, reference.scope());
      }
      if (binding != null) {
        bind(reference, binding);
        continue;
      }
      names.reserve(name);
      if (name.charAt(0) == '$' && !reference.node().generated) {
        List<Reference> uses = dollars.get(name);
        if (uses == null) {
          uses = new ArrayList<>();
          dollars.put(name, uses);
        }
        uses.add(reference);
      }
    }
  }

  /** The subscription that a name with a dollar is, if a block holds its store. */
  private @Nullable Binding blockSubscription(String name, Scope scope) {
    Binding store = scope.find(name.substring(1));
    ScopeBlock block = store == null ? null : storeScopes.get(store.scope);
    if (store == null || block == null) {
      return null;
    }
    for (Binding subscription : block.subscriptions) {
      if (subscription.store == store) {
        return subscription;
      }
    }
    // No search may find it, since an inner variable that hides the store hides this too.
    Scope aside = store.scope.newBlock();
    Binding subscription = aside.declare(id(name, store.node), DeclarationKind.SYNTHETIC, block);
    subscription.kind = BindingKind.STORE;
    subscription.store = store;
    block.subscriptions.add(subscription);
    names.reserve(name);
    return subscription;
  }

  private static void bind(Reference reference, Binding binding) {
    reference.node().binding = binding;
    binding.references.add(reference);
  }

  private void markWrites() {
    for (Write write : writes) {
      for (Expression target : Patterns.targets(write.target())) {
        Identifier root = Patterns.root(target);
        if (root != null && root.binding != null) {
          root.binding.reassigned |= root == target;
          root.binding.mutated |= root != target;
        }
      }
    }
  }
}
