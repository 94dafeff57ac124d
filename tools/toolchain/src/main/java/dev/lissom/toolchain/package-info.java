/** The parts of the JavaScript world that Lissom carries with it. */
@NullMarked
package dev.lissom.toolchain;

import org.jspecify.annotations.NullMarked;
