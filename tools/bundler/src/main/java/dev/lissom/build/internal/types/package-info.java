/** Declares, for TypeScript, what Java's values have become once they are a page's props. */
@NullMarked
package dev.lissom.build.internal.types;

import org.jspecify.annotations.NullMarked;
