package dev.lissom.build.internal.modules;

import dev.lissom.compiler.internal.js.tree.ArrayLiteral;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.ExportAll;
import dev.lissom.compiler.internal.js.tree.ExportDeclaration;
import dev.lissom.compiler.internal.js.tree.ExportList;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Program;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.syntax.Nodes;
import dev.lissom.compiler.internal.syntax.Syntax;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Which updates a module takes without its importers, by its calls of {@code import.meta.hot}.
 *
 * @param imports the ids of the modules whose updates it takes, by specifier
 */
record Acceptance(boolean itself, Map<String, String> imports) {
  static Acceptance of(Source source, String code, Imports imports) {
    if (!code.contains("import.meta.hot")) {
      return new Acceptance(false, Map.of());
    }
    Program module = Syntax.ofModule(code, /* typescript= */ false).module();
    return of(source, module, Nodes.in(module), imports);
  }

  static Acceptance of(Source source, Program module, List<Node> nodes, Imports imports) {
    boolean itself = false;
    Map<String, String> accepted = new TreeMap<>();
    for (Node node : nodes) {
      if (node instanceof Call call
          && "import.meta.hot.accept".equals(Nodes.dottedName(call.callee))) {
        Expression first = call.arguments.isEmpty() ? call : call.arguments.get(0);
        itself |= !(first instanceof ArrayLiteral) && Nodes.string(first) == null;
        for (Expression item :
            first instanceof ArrayLiteral list ? list.elements : List.of(first)) {
          String specifier = Nodes.string(item);
          String id = specifier == null ? null : imports.ids.get(specifier);
          if (specifier != null && id != null) {
            accepted.put(specifier, id);
          }
        }
      }
    }
    // Svelte swaps the component alone: importers would keep the old values of its other exports.
    boolean sharesMore =
        source.id().endsWith(".svelte") && module.body.stream().anyMatch(Acceptance::exportsByName);
    return new Acceptance(itself && !sharesMore, accepted);
  }

  private static boolean exportsByName(Statement statement) {
    return statement instanceof ExportList list
        ? list.specifiers.stream()
            .anyMatch(each -> !"default".equals(Patterns.keyName(each.exported)))
        : statement instanceof ExportAll || statement instanceof ExportDeclaration;
  }
}
