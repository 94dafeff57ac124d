/** Where a specifier leads: aliases, the paths of a tsconfig, and modules in memory. */
@NullMarked
package dev.lissom.build.internal.bundle.resolve;

import org.jspecify.annotations.NullMarked;
