package dev.lissom.compiler.internal.analyze.check;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.diagnostic.Errors;
import dev.lissom.compiler.internal.diagnostic.Fault;
import dev.lissom.compiler.internal.diagnostic.Finding;
import dev.lissom.compiler.internal.diagnostic.MarkupCode;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.InlineOptions;
import dev.lissom.compiler.internal.template.tree.Root;

/** Checks a whole file: the module script, the instance script, then the markup. */
public final class Checks {
  private final Analysis analysis;
  private final Ignores ignores;
  private final Deprecations deprecations;
  private final ScriptChecks scripts;
  private final MarkupChecks markup;

  private Checks(Analysis analysis) {
    this.analysis = analysis;
    ignores = new Ignores(analysis);
    scripts = new ScriptChecks(analysis, ignores);
    deprecations = new Deprecations(analysis);
    markup = new MarkupChecks(analysis, scripts, ignores, deprecations);
  }

  public static void module(Analysis analysis) {
    ScriptChecks scripts = new ScriptChecks(analysis, new Ignores(analysis));
    scripts.scripts();
    reportEarlyWarnings(analysis);
    scripts.syncCode.reject(analysis.unit.errors());
  }

  /** Comes before any other step of the analysis. */
  public static void rejectUnsupported(InlineOptions options, Errors errors) {
    Attribute renderer =
        options.element == null ? null : options.element.attribute("customRenderer");
    if (renderer != null) {
      errors.report(MarkupCode.SVELTE_OPTIONS_CUSTOMRENDERER_DISABLED.at(renderer));
    }
  }

  /** Checks each node of a component. Call {@link #finish} on the result. */
  public static Checks walk(Analysis analysis) {
    Checks checks = new Checks(analysis);
    checks.checkOptions();
    LegacyScriptChecks.beforeWalk(analysis);
    checks.scripts.scripts();
    checks.markup.visitFragment(analysis.root.markup);
    return checks;
  }

  /** Applies the rules about the component as a whole. */
  public void finish() {
    Root root = analysis.root;
    reportEarlyWarnings(analysis);
    scripts.reads.reportStaleVariables();
    LegacyScriptChecks.reportUnusedProps(analysis);
    scripts.legacyMode.report();
    if (root.module != null) {
      deprecations.checkModuleScript(root.module);
      ExportChecks.requireDeclared(
          root.module.program, markup.blocks.snippetNames, analysis.unit.errors());
    }
    try {
      markup.legacy.rejectMixedSyntax();
    } catch (Fault fault) {
      analysis.unit.errors().report(fault);
    }
    if (root.style != null) {
      ignores.inStyle(root.style);
    }
  }

  /** Comes after every other step of the analysis. */
  public void rejectUnrenderable() {
    scripts.syncCode.reject(analysis.unit.errors());
  }

  private static void reportEarlyWarnings(Analysis analysis) {
    for (Finding warning : analysis.root.earlyWarnings) {
      analysis.unit.warnings().add(warning);
    }
  }

  private void checkOptions() {
    Element options = analysis.root.options.element;
    if (options == null) {
      return;
    }
    ignores.inOptions(options);
    for (AttributeNode option : options.attributes) {
      deprecations.checkOption(option);
      if (option.name.equals("customElement") && !analysis.settings.customElement()) {
        analysis.unit.warnings().add(MarkupCode.OPTIONS_MISSING_CUSTOM_ELEMENT, option);
      }
    }
  }
}
