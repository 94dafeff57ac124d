package dev.lissom.compiler;

import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.analyze.Settings;
import dev.lissom.compiler.internal.css.CssHash;
import java.util.function.UnaryOperator;

/** Calls the user's {@code cssHash}, and keeps its failures apart from the compiler's own. */
final class UserCssHasher implements Settings.CssHasher, UnaryOperator<String> {
  /** Carries the function's exception out through the phases. */
  static final class Failed extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final RuntimeException thrown;

    Failed(RuntimeException thrown) {
      super(null, null, false, false);
      this.thrown = thrown;
    }
  }

  private final CompileOptions.CssHash function;

  UserCssHasher(CompileOptions.CssHash function) {
    this.function = function;
  }

  @Override
  public String hash(String componentName, String filename, String css) {
    try {
      return requireNonNull(
          function.className(componentName, filename, css, this), "cssHash returned null");
    } catch (RuntimeException e) {
      throw new Failed(e);
    }
  }

  @Override
  public String apply(String text) {
    return CssHash.of(text);
  }
}
