/** The dev server for pages that another server renders, such as a Spring Boot app. */
@NullMarked
package dev.lissom.dev.internal.pages;

import org.jspecify.annotations.NullMarked;
