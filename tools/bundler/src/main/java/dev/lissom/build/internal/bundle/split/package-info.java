/** The order of modules and of styles in a bundle that has chunks. */
@NullMarked
package dev.lissom.build.internal.bundle.split;

import org.jspecify.annotations.NullMarked;
