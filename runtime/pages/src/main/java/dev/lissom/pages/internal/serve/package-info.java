/** Finds an app's pages, built or in development, and assembles their documents. */
@NullMarked
package dev.lissom.pages.internal.serve;

import org.jspecify.annotations.NullMarked;
