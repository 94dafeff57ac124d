package dev.lissom.compiler;

import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Svelte's compile options, with Svelte's defaults. Immutable, and safe to share. */
public final class CompileOptions {
  /** Where the code will run. */
  public enum Generate {
    /** In a browser; the default. */
    CLIENT,
    /** On a server, to render HTML. */
    SERVER,
    /** Nowhere: the source is only checked. */
    NONE
  }

  /** Chooses the class that scopes a component's style. */
  @FunctionalInterface
  public interface CssHash {
    /**
     * Returns a class name.
     *
     * @param name the component's name
     * @param filename relative to the root directory
     * @param css the text of the {@code <style>} element
     * @param hash the function behind Svelte's own class names
     */
    String className(String name, String filename, String css, UnaryOperator<String> hash);
  }

  /** Chooses the warnings that a result holds. */
  @FunctionalInterface
  public interface WarningFilter {
    /** Returns false to drop the warning. */
    boolean keep(Diagnostic warning);
  }

  final OptionValues values;

  private CompileOptions(OptionValues values) {
    this.values = values;
  }

  /** Production code for the browser, from a source with no name. */
  public static CompileOptions defaults() {
    return new CompileOptions(new OptionValues());
  }

  /**
   * Reads options in Svelte's JSON form, as a JSON library gives them.
   *
   * @throws CompileException if a key is unknown or a value is wrong
   */
  public static CompileOptions from(Map<String, ?> json) {
    Builder builder = builder();
    for (Map.Entry<String, ?> entry : json.entrySet()) {
      builder.set(entry.getKey(), entry.getValue());
    }
    return builder.build();
  }

  /** Starts from the defaults. */
  public static Builder builder() {
    return new Builder(new OptionValues());
  }

  /** Starts from these options. */
  public Builder toBuilder() {
    return new Builder(values.copy());
  }

  /** Where the code will run. */
  public Generate generate() {
    if (values.is(Option.GENERATE, false)) {
      return Generate.NONE;
    }
    return values.is(Option.GENERATE, "server") ? Generate.SERVER : Generate.CLIENT;
  }

  /** An option by its name in JSON, such as {@code runes}; absent if it is not set. */
  public @Nullable Object get(String key) {
    Option option = Option.withKey(key);
    return option == null ? null : values.get(option);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CompileOptions that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return "CompileOptions" + values;
  }

  /** Collects options. The common ones have methods, and {@link #set} reaches all of them. */
  public static final class Builder {
    private final OptionValues values;

    private Builder(OptionValues values) {
      this.values = values;
    }

    /** The source's path, which names the component and seeds its CSS class. */
    public Builder filename(String filename) {
      return put(Option.FILENAME, filename);
    }

    /** A prefix to drop from the filename, so that the output is the same on every machine. */
    public Builder rootDir(String rootDir) {
      return put(Option.ROOT_DIR, rootDir);
    }

    /** Where the code will run. */
    public Builder generate(Generate generate) {
      return switch (generate) {
        case CLIENT -> put(Option.GENERATE, "client");
        case SERVER -> put(Option.GENERATE, "server");
        case NONE -> put(Option.GENERATE, false);
      };
    }

    /** Adds run-time checks and debugging information. */
    public Builder dev(boolean dev) {
      return put(Option.DEV, dev);
    }

    /** Lets a dev server swap the component in place. */
    public Builder hmr(boolean hmr) {
      return put(Option.HMR, hmr);
    }

    /** Allows {@code await} in markup, in deriveds and at a component's top level. */
    public Builder experimentalAsync(boolean async) {
      return put(Option.ASYNC, async);
    }

    /** Allows Lissom's additions to the language; on by default. */
    public Builder extensions(boolean extensions) {
      return put(Option.EXTENSIONS, extensions);
    }

    /** Forces runes mode on or off; by default each component's code decides. */
    public Builder runes(boolean runes) {
      return put(Option.RUNES, runes);
    }

    /** Generates a custom element. */
    public Builder customElement(boolean customElement) {
      return put(Option.CUSTOM_ELEMENT, customElement);
    }

    /** Puts the CSS into the JavaScript: Svelte's {@code css: "injected"}. */
    public Builder injectCss(boolean inject) {
      return put(Option.CSS, inject ? "injected" : "external");
    }

    /** Chooses the scoping class. What the function throws reaches the caller unchanged. */
    public Builder cssHash(CssHash cssHash) {
      return put(Option.CSS_HASH, cssHash);
    }

    /** Chooses the warnings to keep. What the function throws reaches the caller unchanged. */
    public Builder warningFilter(WarningFilter filter) {
      return put(Option.WARNING_FILTER, filter);
    }

    /**
     * A preprocessor's map, through which the output's maps lead on to the original files.
     *
     * @throws CompileException if its mappings are malformed
     */
    public Builder sourcemap(SourceMap map) {
      return put(Option.SOURCEMAP, map);
    }

    /** Where the JavaScript will be written, so that its map can point at the source. */
    public Builder outputFilename(String filename) {
      return put(Option.OUTPUT_FILENAME, filename);
    }

    /** Where the CSS will be written, so that its map can point at the source. */
    public Builder cssOutputFilename(String filename) {
      return put(Option.CSS_OUTPUT_FILENAME, filename);
    }

    /**
     * Sets any option by Svelte's name and JSON value: {@code set("fragments", "tree")}, {@code
     * set("compatibility.componentApi", 4)}.
     *
     * @throws CompileException if the key is unknown or the value is wrong
     */
    public Builder set(String key, @Nullable Object value) {
      values.set(key, value);
      return this;
    }

    /** The options so far; the builder stays usable. */
    public CompileOptions build() {
      return new CompileOptions(values.copy());
    }

    private Builder put(Option option, Object value) {
      values.put(option, value);
      return this;
    }
  }
}
