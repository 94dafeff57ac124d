/** Rejects the programs that parse but are not valid, and warns of those that look mistaken. */
@NullMarked
package dev.lissom.compiler.internal.analyze.check;

import org.jspecify.annotations.NullMarked;
