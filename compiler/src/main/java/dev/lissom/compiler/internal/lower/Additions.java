package dev.lissom.compiler.internal.lower;

import static dev.lissom.compiler.internal.js.tree.Js.id;

import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Js;
import dev.lissom.compiler.internal.source.Printed;
import dev.lissom.compiler.internal.source.Source;
import dev.lissom.compiler.internal.source.Span;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What lowering adds to one file: names of its own, and the helpers that lowered code calls. */
final class Additions {
  private final Source source;
  private final boolean server;
  private final Set<Helper> helpers = EnumSet.noneOf(Helper.class);
  private @Nullable String prefix;
  private int names;

  Additions(Source source, boolean server) {
    this.source = source;
    this.server = server;
  }

  /** Functions are hoisted, so the end of the module will do. */
  Printed appendHelpers(Printed module) {
    if (helpers.isEmpty()) {
      return module;
    }
    StringBuilder code = new StringBuilder(module.code());
    for (Helper helper : helpers) {
      code.append('\n').append(helper.print(server, prefix()));
    }
    return new Printed(code.toString(), module.mappings());
  }

  /** A name that nothing else has. Each use of it needs an {@link Js#id} of its own. */
  String freshName(String hint) {
    return prefix() + hint + '_' + names++;
  }

  /** The function of a helper, which the module will hold. */
  Identifier helper(Helper helper) {
    include(helper);
    return id(prefix() + helper.function);
  }

  /** A call of a helper, which the source map joins to a place. */
  Call call(Helper helper, Span place, Expression... arguments) {
    return new Call(place.start, place.end, helper(helper), Arrays.asList(arguments), false);
  }

  private void include(Helper helper) {
    if (helpers.add(helper)) {
      for (Helper imported : helper.imports(server)) {
        include(imported);
      }
    }
  }

  /** What generated names start with: it is nowhere in the source, nor do generators use it. */
  private String prefix() {
    if (prefix == null) {
      String text = source.text;
      String unused = "$$_";
      for (int at = text.indexOf(unused); at >= 0; at = text.indexOf(unused, at)) {
        unused += '_';
      }
      prefix = unused;
    }
    return prefix;
  }
}
