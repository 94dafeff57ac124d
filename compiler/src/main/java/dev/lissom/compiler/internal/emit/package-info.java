/** What the client and the server generator share. */
@NullMarked
package dev.lissom.compiler.internal.emit;

import org.jspecify.annotations.NullMarked;
