/** Imports that name files by a pattern, a variable or a URL, turned into plain ones. */
@NullMarked
package dev.lissom.build.internal.bundle.patterns;

import org.jspecify.annotations.NullMarked;
