package dev.lissom.compiler;

/**
 * Compiles Svelte 5 source text.
 *
 * <pre>{@code
 * CompileOptions options = CompileOptions.builder().filename("App.svelte").build();
 * CompileResult result = Lissom.compile("<h1>Hello</h1>", options);
 * String code = result.js().code();
 * }</pre>
 *
 * <p>Every method is a pure function: it does no I/O, keeps no state and is safe on any thread.
 */
public final class Lissom {
  /** The length of the longest source that is accepted, in UTF-16 units. */
  public static final int MAX_SOURCE_LENGTH = 32 << 20;

  private Lissom() {}

  /**
   * Compiles a {@code .svelte} component.
   *
   * @throws CompileException at the first error
   */
  public static CompileResult compile(String source, CompileOptions options) {
    return new Compilation(source, options, /* isModule= */ false).result();
  }

  /**
   * Compiles a {@code .svelte.js} module, or a TypeScript one if the filename ends in {@code .ts}.
   *
   * @throws CompileException at the first error
   */
  public static CompileResult compileModule(String source, CompileOptions options) {
    return new Compilation(source, options, /* isModule= */ true).result();
  }

  /**
   * Finds every error and warning of a component, and generates nothing. If {@link #compile} fails,
   * its error is among them.
   */
  public static CheckResult check(String source, CompileOptions options) {
    return new Compilation(source, options, /* isModule= */ false).check();
  }

  /** As {@link #check}, for what {@link #compileModule} takes. */
  public static CheckResult checkModule(String source, CompileOptions options) {
    return new Compilation(source, options, /* isModule= */ true).check();
  }

  /**
   * Turns a file's bytes into source text: UTF-8, or UTF-16 after a byte-order mark.
   *
   * @param filename names the file in the error
   * @throws CompileException at the first bytes that are not text
   */
  public static String decode(byte[] bytes, String filename) {
    return SourceDecoder.decode(bytes, filename);
  }
}
