/** What Lissom's other modules may learn of a file's syntax. */
@NullMarked
package dev.lissom.compiler.internal.syntax;

import org.jspecify.annotations.NullMarked;
