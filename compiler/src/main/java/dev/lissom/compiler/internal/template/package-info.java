/** Components: their markup, and what HTML says about it. */
@NullMarked
package dev.lissom.compiler.internal.template;

import org.jspecify.annotations.NullMarked;
