package dev.lissom.compiler.internal.analyze;

import dev.lissom.compiler.internal.analyze.check.Checks;
import dev.lissom.compiler.internal.analyze.names.Resolution;
import dev.lissom.compiler.internal.analyze.names.Stores;
import dev.lissom.compiler.internal.analyze.style.ScopedStyle;
import dev.lissom.compiler.internal.diagnostic.Fault;
import dev.lissom.compiler.internal.diagnostic.Unit;
import dev.lissom.compiler.internal.js.scope.Rune;
import dev.lissom.compiler.internal.template.tree.Root;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Runs the steps of the analysis in order. */
public final class Analyzer {
  private Analyzer() {}

  public static Analysis module(Unit unit, Settings settings, Root root) {
    Draft draft = new Draft(unit, settings, root, false);
    new Stores(unit, draft.resolution).rejectAll();
    RuneBindings.classify(draft);
    new CodeTraits(draft).scripts();
    Analysis analysis = new Analysis(draft);
    Checks.module(analysis);
    return analysis;
  }

  /** The first steps alone, which find a component's mode and what each of its names holds. */
  public static Analysis declarations(Unit unit, Settings settings, Root root) {
    return new Analysis(declare(unit, settings, root));
  }

  public static Analysis component(Unit unit, Settings settings, Root root) {
    Checks.rejectUnsupported(root.options, unit.errors());
    Draft draft = declare(unit, settings, root);
    Resolution resolution = draft.resolution;
    if (root.instance != null && resolution.instanceAwaits) {
      draft.instancePlan = InstanceBlockers.plan(root.instance.program, resolution, draft.stores);
    }
    CodeTraits traits = new CodeTraits(draft);
    traits.scripts();
    new MarkupTraits(draft, traits).visitFragment(root.markup);
    SnippetHoisting.mark(root.markup, resolution);
    Checks checks = Checks.walk(new Analysis(draft));

    try {
      draft.reactiveStatements = ReactiveStatement.inOrder(draft.reactiveStatements);
    } catch (Fault cycle) {
      unit.errors().report(cycle);
    }
    checks.finish();

    if (root.style != null) {
      draft.style = ScopedStyle.analyze(unit, root, settings, draft.name);
    }
    new Normalizer(draft.runes).visitFragment(root.markup);
    checks.rejectUnrenderable();
    return new Analysis(draft);
  }

  private static Draft declare(Unit unit, Settings settings, Root root) {
    Draft draft = new Draft(unit, settings, root, true);
    Resolution resolution = draft.resolution;
    Boolean runes = root.options.runes == null ? settings.runes() : root.options.runes;
    boolean runesOff = runes != null && !runes;
    draft.stores = new Stores(unit, resolution).declare(root, runesOff);
    chooseMode(draft, runes);
    String fileName = nameAfterFile(settings.filename());
    draft.name = resolution.names.unique(settings.name() == null ? fileName : settings.name());

    if (draft.runes) {
      RuneBindings.classify(draft);
    } else {
      LegacyBindings.classify(draft);
      draft.reactiveStatements = ReactiveStatement.all(root.instance, resolution);
    }
    return draft;
  }

  private static void chooseMode(Draft draft, @Nullable Boolean chosen) {
    Resolution resolution = draft.resolution;
    boolean usesRunes =
        draft.root.usesRunes || resolution.instanceAwaits || resolution.markupAwaits;
    for (String name : resolution.dollars.keySet()) {
      usesRunes |= Rune.named(name) != null;
    }
    draft.runes = chosen == null ? usesRunes : chosen;
    draft.usesProps = resolution.dollars.containsKey("$$props");
    draft.usesRestProps = resolution.dollars.containsKey("$$restProps");
    draft.needsProps |= draft.root.allProps != null;
    draft.usesSlots = resolution.dollars.containsKey("$$slots");
    draft.maybeRunes = !draft.runes && chosen == null && !LegacyBindings.usesLegacySyntax(draft);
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
