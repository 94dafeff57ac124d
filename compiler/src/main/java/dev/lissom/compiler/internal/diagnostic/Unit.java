package dev.lissom.compiler.internal.diagnostic;

import dev.lissom.compiler.internal.source.Source;

/** One file on its way through the compiler: what every phase shares. */
public record Unit(
    Source source, Warnings warnings, Nesting nesting, Sightings sightings, Errors errors) {
  public Unit(String text, boolean onDeepStack) {
    this(
        new Source(text),
        new Warnings(),
        new Nesting(onDeepStack),
        new Sightings(),
        Errors.FIRST_ONLY);
  }

  /** The same file, for phases that go on after an error. */
  public Unit collecting() {
    return new Unit(source, warnings, nesting, sightings, new Errors());
  }
}
