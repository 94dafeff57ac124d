package dev.lissom.build.internal.pages;

import dev.lissom.build.internal.report.Problem;
import dev.lissom.compiler.internal.js.tree.BooleanLiteral;
import dev.lissom.compiler.internal.js.tree.ExportDeclaration;
import dev.lissom.compiler.internal.js.tree.ExportList;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.VariableDeclaration;
import dev.lissom.compiler.internal.js.tree.VariableKeyword;
import dev.lissom.compiler.internal.syntax.Syntax;
import dev.lissom.pages.internal.format.Mode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a page or a layout declares with {@code export const ssr} and {@code export const csr} in
 * its module script. They are read, never run. Null leaves the choice to the layouts above.
 */
record PageOptions(@Nullable Boolean ssr, @Nullable Boolean csr) {
  static final PageOptions NONE = new PageOptions(null, null);

  static PageOptions read(String file, String source) {
    if (!source.contains("module") || !(source.contains("ssr") || source.contains("csr"))) {
      return NONE;
    }
    Syntax syntax = Syntax.ofComponent(source, /* extensions= */ true);
    // Compiling the page reports an error of its syntax, which says more.
    return syntax.errors().isEmpty()
        ? new PageOptions(flag(file, syntax, "ssr"), flag(file, syntax, "csr"))
        : NONE;
  }

  /** These options, with what they leave open taken from a layout around them. */
  PageOptions inside(PageOptions layout) {
    return new PageOptions(ssr != null ? ssr : layout.ssr, csr != null ? csr : layout.csr);
  }

  Mode mode(String file) {
    boolean onServer = ssr == null || ssr;
    boolean inBrowser = csr == null || csr;
    if (!onServer && !inBrowser) {
      throw Problem.error(
              "page_never_rendered",
              "With its layouts, this page turns off both `ssr` and `csr`, so nothing would show it",
              "Export one of them as `true` from the page's `<script module>`.")
          .in(file)
          .raise();
    }
    return !inBrowser ? Mode.SERVER : onServer ? Mode.HYDRATE : Mode.CLIENT;
  }

  private static @Nullable Boolean flag(String file, Syntax syntax, String name) {
    for (Statement statement : syntax.module().body) {
      for (Expression exported : exportedBy(statement)) {
        if (!name.equals(Patterns.keyName(exported))) {
          continue;
        }
        if (ExportDeclaration.unwrap(statement) instanceof VariableDeclaration variables
            && variables.keyword == VariableKeyword.CONST
            && variables.declarators.size() == 1
            && variables.declarators.get(0).target instanceof Identifier
            && variables.declarators.get(0).init instanceof BooleanLiteral flag) {
          return flag.value;
        }
        throw Problem.error(
                "page_option_invalid",
                "`" + name + "` is read without running the page, so it must be a plain constant",
                "Write `export const " + name + " = false;`, or `true`, as a statement of its own.")
            .at(file, syntax.text(), exported.start, exported.start + name.length())
            .raise();
      }
    }
    return null;
  }

  private static List<? extends Expression> exportedBy(Statement statement) {
    if (statement instanceof ExportList list) {
      return list.specifiers.stream().map(specifier -> specifier.exported).toList();
    }
    return statement instanceof ExportDeclaration export
        ? Patterns.declaredBy(export.declaration)
        : List.of();
  }
}
