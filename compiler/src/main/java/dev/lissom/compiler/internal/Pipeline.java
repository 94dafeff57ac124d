package dev.lissom.compiler.internal;

import dev.lissom.compiler.internal.analyze.Analysis;
import dev.lissom.compiler.internal.analyze.Analyzer;
import dev.lissom.compiler.internal.analyze.Settings;
import dev.lissom.compiler.internal.analyze.style.ScopedStyle;
import dev.lissom.compiler.internal.client.ClientGenerator;
import dev.lissom.compiler.internal.diagnostic.Fault;
import dev.lissom.compiler.internal.diagnostic.Unit;
import dev.lissom.compiler.internal.js.parse.JsParser;
import dev.lissom.compiler.internal.js.print.Printer;
import dev.lissom.compiler.internal.js.tree.Program;
import dev.lissom.compiler.internal.lower.Lowering;
import dev.lissom.compiler.internal.lower.Target;
import dev.lissom.compiler.internal.server.ServerGenerator;
import dev.lissom.compiler.internal.source.Printed;
import dev.lissom.compiler.internal.template.parse.Recovered;
import dev.lissom.compiler.internal.template.parse.TemplateParser;
import dev.lissom.compiler.internal.template.tree.Root;
import dev.lissom.compiler.internal.template.tree.Script;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes one file through the phases. An error ends it with a {@link Fault}. */
public final class Pipeline {
  /** What a file compiles to; the code is absent where only a check was asked for. */
  public record Output(
      @Nullable Printed js, @Nullable Printed css, boolean hasGlobal, boolean runes) {}

  private Pipeline() {}

  public static Output component(Unit unit, Settings settings, boolean emit) {
    Root root = TemplateParser.parse(unit, settings.extensions());
    Lowering lowering = lower(unit, settings, root, true);
    Analysis analysis = Analyzer.component(unit, settings, root);
    ScopedStyle style = analysis.style;
    Printed js = emit ? print(analysis, lowering) : null;
    Printed css = emit && style != null && !analysis.injectsCss() ? style.print(false) : null;
    return new Output(js, css, style != null && style.hasGlobal(), analysis.runes);
  }

  public static Output module(Unit unit, Settings settings, boolean emit) {
    Root root = new Root();
    Program program =
        JsParser.parseModule(unit, settings.filename().endsWith(".ts"), root.comments);
    root.module = new Script(program.start, program.end, program, List.of(), null);
    Lowering lowering = lower(unit, settings, root, false);
    Analysis analysis = Analyzer.module(unit, settings, root);
    Printed js = emit ? print(analysis, lowering) : null;
    return new Output(js, null, false, true);
  }

  /** Lowers and analyses what could be parsed, and leaves every error with its unit. */
  static void check(Recovered file, Settings settings, boolean isModule) {
    Unit unit = file.unit();
    try {
      lower(unit, settings, file.root(), !isModule);
      if (isModule) {
        Analyzer.module(unit, settings, file.root());
      } else {
        Analyzer.component(unit, settings, file.root());
      }
    } catch (Fault fault) {
      unit.errors().report(fault);
    }
  }

  private static @Nullable Lowering lower(
      Unit unit, Settings settings, Root root, boolean isComponent) {
    if (!settings.extensions()) {
      return null;
    }
    Boolean runes = root.options.runes == null ? settings.runes() : root.options.runes;
    Target target = new Target(settings.server(), settings.dev(), settings.async(), runes);
    return Lowering.lower(unit, target, root, isComponent);
  }

  private static Printed print(Analysis analysis, @Nullable Lowering lowering) {
    Printed js = Printer.print(generate(analysis), analysis.unit.source(), analysis.root.comments);
    return lowering == null ? js : lowering.withHelpers(js);
  }

  private static Program generate(Analysis analysis) {
    if (!analysis.settings.server()) {
      return analysis.isComponent
          ? ClientGenerator.component(analysis)
          : ClientGenerator.module(analysis);
    }
    return analysis.isComponent
        ? ServerGenerator.component(analysis)
        : ServerGenerator.module(analysis);
  }
}
