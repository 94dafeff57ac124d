package dev.lissom.compiler.internal.lower;

import dev.lissom.compiler.internal.diagnostic.Unit;
import dev.lissom.compiler.internal.source.Printed;
import dev.lissom.compiler.internal.template.tree.Root;

/** Lowers the extensions of one file, in place. */
public final class Lowering {
  private final Additions additions;

  private Lowering(Additions additions) {
    this.additions = additions;
  }

  /**
   * Runs the passes, each of which returns at once unless the file uses one of its extensions.
   *
   * @param isComponent false for a {@code .svelte.js} file
   */
  public static Lowering lower(Unit unit, Target target, Root root, boolean isComponent) {
    Additions additions = new Additions(unit.source(), target.server());
    Blocks.lower(unit, target, root, additions);
    AmbiguousLoops.check(unit.source(), root);
    ThisProps.lower(unit, root, additions);
    RuneLowering.lower(unit, target, root, isComponent, additions);
    return new Lowering(additions);
  }

  /** Adds the helpers that lowered code calls. */
  public Printed withHelpers(Printed module) {
    return additions.appendHelpers(module);
  }
}
