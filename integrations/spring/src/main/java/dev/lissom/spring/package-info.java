/** Svelte pages as Spring MVC views. An app needs nothing here: it returns view names. */
@NullMarked
package dev.lissom.spring;

import org.jspecify.annotations.NullMarked;
