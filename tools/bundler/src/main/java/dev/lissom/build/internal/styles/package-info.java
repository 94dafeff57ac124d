/** Makes plain CSS of Sass, Less, Tailwind and what PostCSS plugins take. */
@NullMarked
package dev.lissom.build.internal.styles;

import org.jspecify.annotations.NullMarked;
