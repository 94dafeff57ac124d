package dev.lissom.compiler.internal.js.print;

import dev.lissom.compiler.internal.js.tree.ExportAll;
import dev.lissom.compiler.internal.js.tree.ExportList;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Import;
import dev.lissom.compiler.internal.js.tree.ImportSpecifier;
import dev.lissom.compiler.internal.js.tree.Js;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Property;
import dev.lissom.compiler.internal.js.tree.StringLiteral;
import java.util.ArrayList;
import java.util.List;

/** Writes the imports, and the exports that declare nothing. */
final class ModulePrinter {
  private final Output out;
  private final ExpressionPrinter expressions;

  ModulePrinter(Output out, ExpressionPrinter expressions) {
    this.out = out;
    this.expressions = expressions;
  }

  void importDeclaration(Import node) {
    out.write("import ");
    boolean inBraces = false;
    for (int i = 0; i < node.specifiers.size(); i++) {
      ImportSpecifier specifier = node.specifiers.get(i);
      if (i > 0) {
        out.write(", ");
      }
      if (specifier.imported != null) {
        if (!inBraces) {
          out.write("{ ");
          inBraces = true;
        }
        renaming(specifier.imported, specifier.local);
      } else {
        if (specifier.namespace) {
          out.write("* as ");
        }
        expressions.item(specifier.local);
      }
    }
    if (!node.specifiers.isEmpty()) {
      out.write(inBraces ? " } from " : " from ");
    }
    source(node.source, node.attributes);
  }

  void exportList(ExportList node) {
    out.write("export {");
    for (int i = 0; i < node.specifiers.size(); i++) {
      out.write(i == 0 ? " " : ", ");
      renaming(node.specifiers.get(i).local, node.specifiers.get(i).exported);
    }
    out.write(node.specifiers.isEmpty() ? "}" : " }");
    if (node.source == null) {
      out.write(';');
    } else {
      out.write(" from ");
      source(node.source, node.attributes);
    }
  }

  void exportAll(ExportAll node) {
    out.write("export *");
    if (node.exported != null) {
      out.write(" as ");
      expressions.item(node.exported);
    }
    out.write(" from ");
    source(node.source, node.attributes);
  }

  private void renaming(Expression from, Expression to) {
    expressions.item(from);
    if (!(from instanceof Identifier a && to instanceof Identifier b && a.name.equals(b.name))) {
      out.write(" as ");
      expressions.item(to);
    }
  }

  private void source(StringLiteral source, List<Property> attributes) {
    expressions.item(source);
    if (!attributes.isEmpty()) {
      out.write(" with ");
      expressions.item(Js.object(new ArrayList<Node>(attributes)));
    }
    out.write(';');
  }
}
