package dev.lissom.compiler.internal.template.parse;

import dev.lissom.compiler.internal.diagnostic.Errors;
import dev.lissom.compiler.internal.diagnostic.Fault;
import dev.lissom.compiler.internal.diagnostic.Nesting;
import dev.lissom.compiler.internal.diagnostic.Sightings;
import dev.lissom.compiler.internal.diagnostic.Unit;
import dev.lissom.compiler.internal.diagnostic.Warnings;
import dev.lissom.compiler.internal.js.parse.JsParser;
import dev.lissom.compiler.internal.js.tree.Identifiers;
import dev.lissom.compiler.internal.source.Source;
import java.util.ArrayList;

/**
 * Svelte prints the name in {@code class:name} or {@code use:name} as it stands, so {@code
 * class:a-b} is a subtraction. Only what would not be JavaScript in its place is refused.
 */
final class SpelledNames {
  private SpelledNames() {}

  static boolean isValue(String name, Nesting nesting) {
    return isPlain(name) || parses(name, "f({ a: " + name + ", b })", nesting);
  }

  /** Whether the name can be called, or, if it has members, lead to something that can. */
  static boolean isCallable(String name, boolean hasMembers, Nesting nesting) {
    String callee = hasMembers ? name + ".a" : name;
    return isPlain(name) || parses(name, "f(() => " + callee + "?.())", nesting);
  }

  private static boolean isPlain(String name) {
    return Identifiers.isName(name) && !Identifiers.isReserved(name);
  }

  /** The name must also stand alone, so that it cannot close a bracket of the code around it. */
  private static boolean parses(String name, String use, Nesting nesting) {
    Source source = new Source("function f() { [" + name + "]; " + use + " }");
    long depth = nesting.mark();
    try {
      Unit unit = new Unit(source, new Warnings(), nesting, new Sightings(), Errors.FIRST_ONLY);
      JsParser.parseModule(unit, false, new ArrayList<>());
      return true;
    } catch (Fault notJavaScript) {
      nesting.restore(depth);
      return false;
    }
  }
}
