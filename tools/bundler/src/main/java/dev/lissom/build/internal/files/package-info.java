/** Reading sources and writing outputs. */
@NullMarked
package dev.lissom.build.internal.files;

import org.jspecify.annotations.NullMarked;
