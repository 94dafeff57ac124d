/** Works out what each name and each piece of markup means, and checks that it is allowed. */
@NullMarked
package dev.lissom.compiler.internal.analyze;

import org.jspecify.annotations.NullMarked;
