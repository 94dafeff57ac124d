/** JSON as plain maps and lists, without the start-up cost of data binding. */
@NullMarked
package dev.lissom.build.internal.json;

import org.jspecify.annotations.NullMarked;
