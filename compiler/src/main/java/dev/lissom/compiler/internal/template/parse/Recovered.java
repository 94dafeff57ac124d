package dev.lissom.compiler.internal.template.parse;

import dev.lissom.compiler.internal.css.CssParser;
import dev.lissom.compiler.internal.css.StyleSheet;
import dev.lissom.compiler.internal.diagnostic.Fault;
import dev.lissom.compiler.internal.diagnostic.Unit;
import dev.lissom.compiler.internal.js.parse.JsParser;
import dev.lissom.compiler.internal.js.tree.Program;
import dev.lissom.compiler.internal.js.tree.TypeSpans;
import dev.lissom.compiler.internal.template.tree.Root;
import dev.lissom.compiler.internal.template.tree.Script;
import dev.lissom.compiler.internal.template.tree.Style;
import dev.lissom.compiler.internal.template.tree.TagSpans;
import java.util.List;

/**
 * A file parsed for tools: whatever its errors, and with the places of its tags and types.
 *
 * @param unit holds the errors. The one that a compilation ends with is among them
 */
public record Recovered(Unit unit, Root root, TagSpans tags, TypeSpans types) {
  /** Guesses are made only in a file that a compilation refuses, so a valid one has its tree. */
  public static Recovered component(String text, boolean extensions, boolean onDeepStack) {
    Unit unit = new Unit(text, onDeepStack);
    try {
      TagSpans tags = new TagSpans();
      TypeSpans types = new TypeSpans();
      Root root = TemplateParser.parse(unit, extensions, tags, types);
      return new Recovered(unit.collecting(), root, tags, types);
    } catch (Fault first) {
      boolean typescript = ScriptLanguage.isTypeScript(unit.source().text);
      Recovered best = broken(text, typescript, extensions, onDeepStack);
      int errors = best.unit.errors().count();
      if (!typescript && errors > 1) {
        // A component that lacks `lang="ts"` has that one mistake, and not one for each type.
        Recovered typed = broken(text, true, extensions, onDeepStack);
        best = typed.unit.errors().count() < errors - 1 ? typed : best;
      }
      best.unit.errors().insist(first.finding);
      return best;
    }
  }

  private static Recovered broken(
      String text, boolean typescript, boolean extensions, boolean onDeepStack) {
    Unit unit = new Unit(text, onDeepStack).collecting();
    TagSpans tags = new TagSpans();
    TypeSpans types = new TypeSpans();
    Root root = new TemplateParser(unit, typescript, extensions, tags, types).component();
    return new Recovered(unit, root, tags, types);
  }

  /** A file of JavaScript or TypeScript, as a root with a module script and nothing else. */
  public static Recovered module(String text, boolean typescript, boolean onDeepStack) {
    Unit unit = new Unit(text, onDeepStack);
    try {
      return module(unit, unit.collecting(), typescript);
    } catch (Fault first) {
      Unit again = new Unit(text, onDeepStack).collecting();
      Recovered recovered = module(again, again, typescript);
      again.errors().insist(first.finding);
      return recovered;
    }
  }

  /** A file of CSS, as a root with a style and nothing else. */
  public static Recovered styleSheet(String text, boolean onDeepStack) {
    Unit unit = new Unit(text, onDeepStack).collecting();
    Root root = new Root();
    StyleSheet sheet = CssParser.parse(unit, 0, /* keepComments= */ true, /* isCss= */ true);
    root.style = new Style(sheet.start, sheet.end, sheet, List.of(), null);
    return new Recovered(unit, root, new TagSpans(), new TypeSpans());
  }

  private static Recovered module(Unit parsed, Unit result, boolean typescript) {
    Root root = new Root();
    root.typescript = typescript;
    TypeSpans types = new TypeSpans();
    Program program = new JsParser(parsed, typescript, root.comments, types).module();
    root.module = new Script(program.start, program.end, program, List.of(), null);
    return new Recovered(result, root, new TagSpans(), types);
  }
}
