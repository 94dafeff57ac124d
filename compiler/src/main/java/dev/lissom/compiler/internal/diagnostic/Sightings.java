package dev.lissom.compiler.internal.diagnostic;

/** What the parsers notice in passing, which spares a later phase the search for it. */
public final class Sightings {
  /** Whether a name that starts with a dollar, or a member of one, has a second argument. */
  public boolean dollarCallWithOptions;
}
