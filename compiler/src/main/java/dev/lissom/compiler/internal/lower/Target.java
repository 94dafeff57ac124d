package dev.lissom.compiler.internal.lower;

import org.jspecify.annotations.Nullable;

/**
 * The options that lowered code depends on.
 *
 * @param async whether {@code experimental.async} is on
 * @param runes absent where the component's own code decides
 */
public record Target(boolean server, boolean dev, boolean async, @Nullable Boolean runes) {}
