/** Reads what JavaScript states literally, without running or fully parsing it. */
@NullMarked
package dev.lissom.build.internal.script;

import org.jspecify.annotations.NullMarked;
