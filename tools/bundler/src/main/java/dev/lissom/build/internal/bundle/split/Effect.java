package dev.lissom.build.internal.bundle.split;

import dev.lissom.build.internal.bundle.resolve.Specifiers;
import dev.lissom.compiler.internal.js.tree.Assignment;
import dev.lissom.compiler.internal.js.tree.Await;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.ClassMember;
import dev.lissom.compiler.internal.js.tree.ClassNode;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.ExportAll;
import dev.lissom.compiler.internal.js.tree.ExportList;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Import;
import dev.lissom.compiler.internal.js.tree.ImportCall;
import dev.lissom.compiler.internal.js.tree.ImportSpecifier;
import dev.lissom.compiler.internal.js.tree.New;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.js.tree.Program;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.TaggedTemplate;
import dev.lissom.compiler.internal.js.tree.Throw;
import dev.lissom.compiler.internal.js.tree.Unary;
import dev.lissom.compiler.internal.js.tree.Update;
import dev.lissom.compiler.internal.js.tree.Walker;
import dev.lissom.compiler.internal.syntax.Nodes;
import dev.lissom.compiler.internal.syntax.Syntax;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;

/** What a module may do as it loads, and so which other modules it must not change places with. */
enum Effect {
  /** It only declares functions, classes and constants. */
  NONE,
  /** It takes values from outside itself. */
  READS,
  WRITES;

  /** They make a new value of their arguments, and touch nothing else. */
  private static final Set<String> MAKERS =
      Set.of("Map", "Set", "WeakMap", "WeakSet", "RegExp", "Symbol", "Symbol.for", "Object.freeze");

  /** The same among Svelte's exports. In which order events are delegated does not show. */
  private static final Set<String> SVELTE_MAKERS =
      Set.of(
          "createContext",
          "delegate",
          "from_html",
          "from_mathml",
          "from_svg",
          "from_tree",
          "proxy",
          "readable",
          "state",
          "writable");

  static Effect of(String code, boolean typescript) {
    Syntax syntax = Syntax.ofModule(code, typescript);
    if (!syntax.errors().isEmpty()) {
      return WRITES;
    }
    Set<String> makers = makers(syntax.module());
    Deque<Node> waiting = new ArrayDeque<>(syntax.module().body);
    Walker children =
        new Walker() {
          @Override
          public void visit(Node child) {
            waiting.push(child);
          }
        };
    Effect effect = NONE;
    while (!waiting.isEmpty() && effect != WRITES) {
      Node node = waiting.pop();
      if (node instanceof Call call && makers.contains(Nodes.dottedName(call.callee))) {
        children.visitAll(call.arguments);
      } else if (node instanceof New made && makers.contains(Nodes.dottedName(made.callee))) {
        children.visitAll(made.arguments);
      } else if (node instanceof Declarator declarator && declarator.target instanceof Identifier) {
        children.visitOptional(declarator.init);
      } else if (node instanceof ClassNode definition) {
        children.visitOptional(definition.superClass);
        children.visitAll(definition.members);
      } else if (node instanceof Identifier) {
        effect = READS;
      } else if (acts(node)) {
        effect = WRITES;
      } else if (!waits(node)) {
        children.visitChildren(node);
      }
    }
    return effect;
  }

  boolean conflictsWith(Effect other) {
    return this != NONE && other != NONE && (this == WRITES || other == WRITES);
  }

  private static boolean acts(Node node) {
    return node instanceof Call
        || node instanceof New
        || node instanceof TaggedTemplate
        || node instanceof Assignment
        || node instanceof Update
        || node instanceof Await
        || node instanceof ImportCall
        || node instanceof Throw
        || (node instanceof Unary unary && unary.operator == Operator.DELETE);
  }

  /** Whether nothing in it runs as the module loads. */
  private static boolean waits(Node node) {
    return node instanceof FunctionNode
        || node instanceof Import
        || node instanceof ExportList
        || node instanceof ExportAll
        || (node instanceof ClassMember member && !member.isStatic && !member.computed);
  }

  /** The makers, as this module spells them. */
  private static Set<String> makers(Program module) {
    Set<String> makers = new HashSet<>(MAKERS);
    for (Statement statement : module.body) {
      if (statement instanceof Import from
          && "svelte".equals(Specifiers.packageName(from.source.value))) {
        for (ImportSpecifier specifier : from.specifiers) {
          for (String name : SVELTE_MAKERS) {
            if (specifier.namespace) {
              makers.add(specifier.local.name + "." + name);
            } else if (specifier.imported instanceof Identifier known && known.name.equals(name)) {
              makers.add(specifier.local.name);
            }
          }
        }
      }
    }
    return makers;
  }
}
