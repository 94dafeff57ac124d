/** A client of the native Dart Sass's embedded protocol. It knows nothing of projects. */
@NullMarked
package dev.lissom.build.internal.sass;

import org.jspecify.annotations.NullMarked;
