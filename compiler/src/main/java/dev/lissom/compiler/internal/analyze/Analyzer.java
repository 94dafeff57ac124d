package dev.lissom.compiler.internal.analyze;

import dev.lissom.compiler.internal.analyze.check.Checks;
import dev.lissom.compiler.internal.analyze.names.Resolution;
import dev.lissom.compiler.internal.analyze.names.Stores;
import dev.lissom.compiler.internal.analyze.style.ScopedStyle;
import dev.lissom.compiler.internal.diagnostic.Unit;
import dev.lissom.compiler.internal.js.scope.Rune;
import dev.lissom.compiler.internal.template.tree.Root;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Runs the steps of the analysis in order. */
public final class Analyzer {
  private Analyzer() {}

  public static Analysis module(Unit unit, Settings settings, Root root) {
    Analysis analysis = new Analysis(unit, settings, root, false);
    new Stores(unit, analysis.resolution).rejectAll();
    RuneBindings.classify(analysis);
    new CodeTraits(analysis).scripts();
    Checks.module(analysis);
    return analysis;
  }

  /** The first steps alone, which find a component's mode and what each of its names holds. */
  public static Analysis declarations(Unit unit, Settings settings, Root root) {
    Analysis analysis = new Analysis(unit, settings, root, true);
    Boolean runes = root.options.runes == null ? settings.runes() : root.options.runes;
    boolean runesOff = runes != null && !runes;
    analysis.stores = new Stores(unit, analysis.resolution).declare(root, runesOff);
    chooseMode(analysis, runes);
    String fileName = nameAfterFile(settings.filename());
    analysis.name = analysis.names.unique(settings.name() == null ? fileName : settings.name());

    if (analysis.runes) {
      RuneBindings.classify(analysis);
    } else {
      LegacyBindings.classify(analysis);
      analysis.reactiveStatements = ReactiveStatement.all(analysis);
    }
    return analysis;
  }

  public static Analysis component(Unit unit, Settings settings, Root root) {
    Checks.rejectUnsupported(root.options);
    Analysis analysis = declarations(unit, settings, root);
    if (root.instance != null && analysis.resolution.instanceAwaits) {
      analysis.instancePlan = InstanceBlockers.plan(analysis, root.instance.program);
    }
    CodeTraits traits = new CodeTraits(analysis);
    traits.scripts();
    new MarkupTraits(analysis, traits).visitFragment(root.markup);
    SnippetHoisting.mark(analysis);
    Checks checks = Checks.walk(analysis);

    analysis.reactiveStatements = ReactiveStatement.inOrder(analysis.reactiveStatements);
    checks.finish();

    if (root.style != null) {
      analysis.style = ScopedStyle.analyze(unit, root, settings, analysis.name);
    }
    new Normalizer(analysis).visitFragment(root.markup);
    return analysis;
  }

  private static void chooseMode(Analysis analysis, @Nullable Boolean chosen) {
    Resolution resolution = analysis.resolution;
    boolean usesRunes =
        analysis.root.usesRunes || resolution.instanceAwaits || resolution.markupAwaits;
    for (String name : resolution.dollars.keySet()) {
      usesRunes |= Rune.named(name) != null;
    }
    analysis.runes = chosen == null ? usesRunes : chosen;
    analysis.usesProps = resolution.dollars.containsKey("$$props");
    analysis.usesRestProps = resolution.dollars.containsKey("$$restProps");
    analysis.needsProps |= analysis.root.allProps != null;
    analysis.usesSlots = resolution.dollars.containsKey("$$slots");
    analysis.maybeRunes =
        !analysis.runes && chosen == null && !LegacyBindings.usesLegacySyntax(analysis);
  }

  /** {@code ui/button.svelte} and {@code ui/button/index.svelte} are both {@code Button}. */
  private static String nameAfterFile(String filename) {
    String path = filename.replace('\\', '/');
    int slash = path.lastIndexOf('/');
    String name = path.substring(slash + 1);
    int extension = name.indexOf(".svelte");
    if (extension >= 0) {
      name = name.substring(0, extension) + name.substring(extension + ".svelte".length());
    }
    if (name.equals("index") && slash > 0) {
      String folder = path.substring(path.lastIndexOf('/', slash - 1) + 1, slash);
      name = folder.isEmpty() || folder.equals("src") ? name : folder;
    }
    return name.isEmpty()
        ? "Component"
        : name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
  }
}
