package dev.lissom.compiler.internal.js.tree;

import org.jspecify.annotations.Nullable;

/**
 * The text between the expressions of a template string.
 *
 * @param raw the text as written, absent where the compiler made it and the printer must escape it
 * @param cooked the text that it stands for; empty for an invalid escape in a tagged template
 */
public record Quasi(@Nullable String raw, String cooked) {}
