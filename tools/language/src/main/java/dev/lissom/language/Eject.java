package dev.lissom.language;

import dev.lissom.compiler.CompileOptions;
import dev.lissom.language.internal.eject.Ejection;
import dev.lissom.language.internal.eject.HelperModule;
import java.util.Collection;

/**
 * Rewrites Lissom's extensions as plain Svelte.
 *
 * <pre>{@code
 * CompileOptions options = CompileOptions.builder().filename("App.svelte").build();
 * Ejected ejected = Eject.source(text, options, "./lissom-helpers.svelte.js");
 * String helpers = Eject.addHelpers("", ejected.helpers());
 * }</pre>
 *
 * <p>Every method is a pure function, and is safe on any thread.
 */
public final class Eject {
  private Eject() {}

  /**
   * Ejects a component, or a module if the filename ends in {@code .js} or {@code .ts}. A file with
   * no extension comes back as it is, whatever errors it has.
   *
   * @param helpers the specifier by which the file imports the module of helpers, which has runes
   *     and so needs a name that ends in {@code .svelte.js}
   * @throws EjectException if the file has an error, or an extension that cannot be spelled
   */
  public static Ejected source(String source, CompileOptions options, String helpers) {
    return new Ejection(source, options).result(helpers);
  }

  /**
   * Adds to a module of helpers those that it lacks, and leaves the rest of it as it is.
   *
   * @param module an earlier result, edited or not; or the empty string, to start one
   * @throws IllegalArgumentException if the text is some other module, or a name is unknown
   */
  public static String addHelpers(String module, Collection<String> names) {
    return HelperModule.with(module, names);
  }

  /** Whether a text is a module of helpers, edited or not. */
  public static boolean isHelpers(String module) {
    return HelperModule.isOne(module);
  }

  /** The module with every helper. */
  public static String allHelpers() {
    return HelperModule.with("", HelperModule.ALL);
  }
}
