/** Rewrites the user's JavaScript to run once, with no signals and no effects. */
@NullMarked
package dev.lissom.compiler.internal.server.script;

import org.jspecify.annotations.NullMarked;
