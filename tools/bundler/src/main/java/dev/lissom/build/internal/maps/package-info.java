/** Source maps that are read, joined and written again. */
@NullMarked
package dev.lissom.build.internal.maps;

import org.jspecify.annotations.NullMarked;
