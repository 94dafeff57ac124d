package dev.lissom.compiler.internal.analyze;

import dev.lissom.compiler.internal.template.tree.Namespace;
import org.jspecify.annotations.Nullable;

/**
 * The compile options as the phases see them, already validated.
 *
 * @param filename relative to the root directory, with forward slashes; {@link #UNKNOWN_FILE} if
 *     none
 * @param runes absent where the component's own code decides
 */
public record Settings(
    String filename,
    @Nullable String name,
    boolean server,
    boolean dev,
    boolean hmr,
    boolean async,
    boolean extensions,
    @Nullable Boolean runes,
    boolean customElement,
    boolean accessors,
    boolean immutable,
    Namespace namespace,
    boolean injectCss,
    @Nullable CssHasher cssHasher,
    boolean preserveComments,
    boolean preserveWhitespace,
    boolean treeFragments,
    boolean discloseVersion,
    boolean componentApi4) {
  public static final String UNKNOWN_FILE = "(unknown)";

  /**
   * Whether markup may be what only Svelte 4 took. It made each node by itself, as a tree of
   * fragments does, so no parser moves one.
   */
  public boolean takesSvelte4Markup() {
    return extensions && componentApi4 && treeFragments;
  }

  /** Chooses the class that scopes a component's style. */
  public interface CssHasher {
    String hash(String componentName, String filename, String css);
  }
}
