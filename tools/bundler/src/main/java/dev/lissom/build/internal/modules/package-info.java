/** Turns single modules into scripts for a browser, and leaves their imports to it. */
@NullMarked
package dev.lissom.build.internal.modules;

import org.jspecify.annotations.NullMarked;
