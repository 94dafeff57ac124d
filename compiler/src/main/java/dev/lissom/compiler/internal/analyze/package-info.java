/**
 * Works out what each name and each piece of markup means, and checks that it is allowed. {@code
 * Analysis}, {@code Traits} and {@code BindingKind} follow the design of Svelte's analysis; see
 * {@code META-INF/NOTICE.md}.
 */
@NullMarked
package dev.lissom.compiler.internal.analyze;

import org.jspecify.annotations.NullMarked;
