/** Checks a project's types with the native TypeScript, which sees each component's projection. */
@NullMarked
package dev.lissom.language.internal.types;

import org.jspecify.annotations.NullMarked;
