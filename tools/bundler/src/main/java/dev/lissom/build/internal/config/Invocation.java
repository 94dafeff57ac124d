package dev.lissom.build.internal.config;

import dev.lissom.build.internal.packages.Network;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a project is read for. Its config may ask.
 *
 * @param isServing whether for a dev server rather than a build
 * @param mode null for that of the settings, or else of the command
 * @param network for installing a package that a config imports
 * @param notices takes a line for the user, and what a config prints
 */
public record Invocation(
    boolean isServing,
    @Nullable String mode,
    Map<String, String> variables,
    Network network,
    Consumer<String> notices) {
  /** A build in the usual mode, which tells nobody anything. */
  public static Invocation quiet(Map<String, String> variables) {
    return new Invocation(
        false, null, variables, Network.standard(/* offline= */ false), line -> {});
  }

  String modeName() {
    return mode != null ? mode : isServing ? "development" : "production";
  }
}
