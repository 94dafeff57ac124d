/** Apps whose pages a Java server chooses and renders, as {@code docs/maven-plugin.md} has them. */
@NullMarked
package dev.lissom.build.internal.pages;

import org.jspecify.annotations.NullMarked;
