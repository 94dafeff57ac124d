/** An app under development: its modules, its files' changes and its open pages, without HTTP. */
@NullMarked
package dev.lissom.dev.internal.session;

import org.jspecify.annotations.NullMarked;
