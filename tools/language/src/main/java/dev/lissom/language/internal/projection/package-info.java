/**
 * Writes a component as TypeScript, with one class for each construct. The helpers that the text
 * calls are declared in {@code projection.d.ts}, under {@code $$L}.
 */
@NullMarked
package dev.lissom.language.internal.projection;

import org.jspecify.annotations.NullMarked;
