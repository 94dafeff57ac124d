/**
 * The app as the browser runs it: one script for each of its modules, and one bundle of packages.
 */
@NullMarked
package dev.lissom.dev.internal.graph;

import org.jspecify.annotations.NullMarked;
