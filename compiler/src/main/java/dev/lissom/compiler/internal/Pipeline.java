package dev.lissom.compiler.internal;

import dev.lissom.compiler.internal.analyze.Settings;
import dev.lissom.compiler.internal.diagnostic.LimitCode;
import dev.lissom.compiler.internal.diagnostic.Unit;
import dev.lissom.compiler.internal.source.Printed;
import org.jspecify.annotations.Nullable;

/** Takes one file through the phases. An error ends it with a {@link Fault}. */
public final class Pipeline {
  /** What a file compiles to; the code is absent where only a check was asked for. */
  public record Output(
      @Nullable Printed js, @Nullable Printed css, boolean hasGlobal, boolean runes) {}

  private Pipeline() {}

  public static Output component(Unit unit, Settings settings, boolean emit) {
    throw LimitCode.INTERNAL_ERROR.anywhere("the phases are not connected");
  }

  public static Output module(Unit unit, Settings settings, boolean emit) {
    throw LimitCode.INTERNAL_ERROR.anywhere("the phases are not connected");
  }
}
