package dev.lissom.language.internal.projection;

import dev.lissom.compiler.internal.js.tree.JsComment;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.syntax.Syntax;
import dev.lissom.compiler.internal.template.tree.Root;
import dev.lissom.compiler.internal.template.tree.Script;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Lays out a projection. The instance script is the body of a function that takes the component's
 * type parameters and returns its {@link Surface}. The markup is a function within that, since it
 * runs later than the script and sees all of it.
 */
final class Projector {
  private static final Pattern PRAGMA =
      Pattern.compile("//\\s*@ts-(no)?check\\b|///\\s*<reference\\b");

  private final Syntax syntax;
  private final Root root;
  private final Survey survey;
  private final Output out;
  private final String self;

  Projector(Syntax syntax, String fileName) {
    this.syntax = syntax;
    root = syntax.root();
    survey = new Survey(syntax);
    out = new Output(syntax, survey.propsAsThis);
    self = DefaultExport.nameFor(fileName);
  }

  Projection project() {
    Generics generics = new Generics(syntax, out);
    Hoisting hoisting = new Hoisting(syntax, out, generics);
    Stores stores = new Stores(syntax, out);
    Surface surface = new Surface(out, survey, hoisting.typeNames(), !generics.isEmpty());
    Markup markup = new Markup(syntax, out, stores, self);
    InstanceScript script = new InstanceScript(syntax, out, survey, hoisting, stores, surface);

    pragmas(root.module);
    pragmas(root.instance);
    // This comes first, so that a bracket which is left open cannot take it from the importers.
    new DefaultExport(out, self, generics).write(survey.isClassLike());
    hoisting.write();
    markup.snippets(root.markup, survey::isUsedByModule);
    if (root.module != null) {
      out.copy(root.module.program).put("\n;\n");
    }

    out.put("async function " + DefaultExport.BODY);
    generics.writeOriginal();
    out.put("() {\n");
    markup.snippets(root.markup, snippet -> !survey.isUsedByModule(snippet));
    surface.writeLegacyNames();
    script.write();
    surface.writeProps();
    out.put("const " + Surface.MARKUP + " = async () => {\n");
    markup.content(root.markup);
    out.put("};\n");
    surface.writeReturn();
    return out.put("}\n").finish();
  }

  /** TypeScript heeds these only at the top of a file. */
  private void pragmas(@Nullable Script script) {
    if (script != null) {
      Span head = new Span(script.program.start, out.extents.codeAfter(script.program.start));
      for (JsComment comment : out.extents.commentsIn(head)) {
        if (PRAGMA.matcher(out.sourceOf(comment)).lookingAt()) {
          out.copy(comment).put("\n");
        }
      }
    }
  }
}
