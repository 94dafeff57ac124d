/** Errors and warnings of a build. */
@NullMarked
package dev.lissom.build.internal.report;

import org.jspecify.annotations.NullMarked;
