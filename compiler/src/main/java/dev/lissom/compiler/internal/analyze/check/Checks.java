package dev.lissom.compiler.internal.analyze.check;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.diagnostic.MarkupCode;
import dev.lissom.compiler.internal.diagnostic.OptionCode;
import dev.lissom.compiler.internal.diagnostic.Warnings;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Root;

/** Checks a whole file: the module script, the instance script, then the markup. */
public final class Checks {
  private Checks() {}

  public static void module(Analysis analysis) {
    new ScriptChecks(analysis, new Ignores(analysis)).scripts();
  }

  public static void component(Analysis analysis) {
    Root root = analysis.root;
    checkOptions(analysis);
    LegacyScriptChecks.beforeWalk(analysis);

    Ignores ignores = new Ignores(analysis);
    ScriptChecks scripts = new ScriptChecks(analysis, ignores);
    scripts.scripts();
    MarkupChecks markup = new MarkupChecks(analysis, scripts, ignores);
    markup.visitFragment(root.markup);

    scripts.reads.reportStaleVariables();
    LegacyScriptChecks.reportUnusedProps(analysis);
    if (root.module != null) {
      ExportChecks.requireDeclared(root.module.program, markup.blocks.snippetNames);
    }
    markup.legacy.rejectMixedSyntax();
    if (root.style != null) {
      ignores.inStyle(root.style);
    }
  }

  private static void checkOptions(Analysis analysis) {
    Element options = analysis.root.options.element;
    if (options == null) {
      return;
    }
    Warnings warnings = analysis.unit.warnings();
    for (AttributeNode option : options.attributes) {
      if (option.name.equals("accessors") && analysis.runes) {
        warnings.add(OptionCode.OPTIONS_DEPRECATED_ACCESSORS, option);
      } else if (option.name.equals("immutable") && analysis.runes) {
        warnings.add(OptionCode.OPTIONS_DEPRECATED_IMMUTABLE, option);
      } else if (option.name.equals("customElement") && !analysis.settings.customElement()) {
        warnings.add(MarkupCode.OPTIONS_MISSING_CUSTOM_ELEMENT, option);
      }
    }
  }
}
