/** What a server hands out, with no knowledge of HTTP's machinery. */
@NullMarked
package dev.lissom.dev.internal.site;

import org.jspecify.annotations.NullMarked;
