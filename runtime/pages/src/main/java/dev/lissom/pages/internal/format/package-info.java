/**
 * What the tools write and a server reads, with one class for each format. It needs no renderer.
 */
@NullMarked
package dev.lissom.pages.internal.format;

import org.jspecify.annotations.NullMarked;
