/** Source text, positions in it, and source maps. */
@NullMarked
package dev.lissom.compiler.internal.source;

import org.jspecify.annotations.NullMarked;
