package dev.lissom.language.internal.eject;

import dev.lissom.compiler.internal.source.Span;

/** An extension that has no spelling in plain Svelte. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public final int start;
  public final int end;
  public final String fix;

  Refusal(Span place, String what, String fix) {
    super(what + " cannot be written in plain Svelte", null, false, false);
    start = place.start;
    end = place.end;
    this.fix = fix;
  }
}
