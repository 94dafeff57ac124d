package dev.lissom.compiler.internal.diagnostic;

import dev.lissom.compiler.internal.source.Source;

/** One file on its way through the compiler: what every phase shares. */
public record Unit(Source source, Warnings warnings, Nesting nesting, Sightings sightings) {
  public Unit(String text, boolean onDeepStack) {
    this(new Source(text), new Warnings(), new Nesting(onDeepStack), new Sightings());
  }
}
