/** The HTTP front, on Jetty. No other package knows Jetty. */
@NullMarked
package dev.lissom.dev.internal.http;

import org.jspecify.annotations.NullMarked;
