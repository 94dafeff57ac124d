/** What an app's folder says about how it is built: settings, Vite's files and variables. */
@NullMarked
package dev.lissom.build.internal.project;

import org.jspecify.annotations.NullMarked;
