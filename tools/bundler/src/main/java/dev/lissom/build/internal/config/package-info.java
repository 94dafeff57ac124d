/**
 * Takes settings from Vite's and Svelte's config files, which are run unless they state them
 * plainly.
 */
@NullMarked
package dev.lissom.build.internal.config;

import org.jspecify.annotations.NullMarked;
