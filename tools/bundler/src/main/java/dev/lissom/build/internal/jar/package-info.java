/**
 * What a Java build needs around its pages: packages from jars, files beside the classes, and
 * knowing when there is work to do.
 */
@NullMarked
package dev.lissom.build.internal.jar;

import org.jspecify.annotations.NullMarked;
