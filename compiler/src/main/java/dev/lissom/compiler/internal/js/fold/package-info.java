/** What can be known about an expression without running it. */
@NullMarked
package dev.lissom.compiler.internal.js.fold;

import org.jspecify.annotations.NullMarked;
