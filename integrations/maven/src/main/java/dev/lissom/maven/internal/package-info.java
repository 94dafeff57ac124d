/** The plugin's goals. Their parameters are public; these classes are not. */
@NullMarked
package dev.lissom.maven.internal;

import org.jspecify.annotations.NullMarked;
