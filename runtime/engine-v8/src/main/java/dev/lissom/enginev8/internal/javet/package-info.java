/** The only package that knows Javet. It runs in a class loader that has nothing else of Lissom. */
@NullMarked
package dev.lissom.enginev8.internal.javet;

import org.jspecify.annotations.NullMarked;
