package dev.lissom.compiler;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a source compiles to. */
public final class CompileResult {
  /**
   * Generated text.
   *
   * @param code JavaScript or CSS, with no {@code sourceMappingURL} comment
   * @param map leads from the code back to the source
   */
  public record Output(String code, SourceMap map) {}

  private final Output js;
  private final @Nullable Output css;
  private final List<Diagnostic> warnings;
  private final Advisories advisories;
  private final boolean runes;
  private final boolean hasGlobalCss;

  CompileResult(
      Output js,
      @Nullable Output css,
      List<Diagnostic> warnings,
      Advisories advisories,
      boolean runes,
      boolean hasGlobalCss) {
    this.js = js;
    this.css = css;
    this.warnings = List.copyOf(warnings);
    this.advisories = advisories;
    this.runes = runes;
    this.hasGlobalCss = hasGlobalCss;
  }

  /** The JavaScript module; its code is empty under {@link CompileOptions.Generate#NONE}. */
  public Output js() {
    return js;
  }

  /** The scoped style sheet; absent if there is no {@code <style>} or the CSS is injected. */
  public Optional<Output> css() {
    return Optional.ofNullable(css);
  }

  /** The warnings that neither {@code svelte-ignore} nor the filter removed; options' first. */
  public List<Diagnostic> warnings() {
    return warnings;
  }

  /**
   * Whether one of the {@link #warnings} is advisory: the first release of Lissom did not raise it
   * there. A build that fails on warnings should pass these, or an upgrade alone may break it.
   */
  public boolean isAdvisory(Diagnostic warning) {
    return advisories.contains(warning);
  }

  /** Whether the source was compiled in runes mode. */
  public boolean runes() {
    return runes;
  }

  /** Whether the style sheet has rules that reach outside the component. */
  public boolean hasGlobalCss() {
    return hasGlobalCss;
  }
}
