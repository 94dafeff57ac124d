/** The bundler's facade: the jobs that the command line, the dev server and the plugins call. */
@NullMarked
package dev.lissom.build.internal;

import org.jspecify.annotations.NullMarked;
