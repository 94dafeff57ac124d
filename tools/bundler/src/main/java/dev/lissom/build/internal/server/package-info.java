/** Makes the bundle that the {@code render} module runs. */
@NullMarked
package dev.lissom.build.internal.server;

import org.jspecify.annotations.NullMarked;
