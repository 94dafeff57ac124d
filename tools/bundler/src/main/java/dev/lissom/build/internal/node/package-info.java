/**
 * Runs npm tools on the engine, with stand-ins for Node's modules and nothing else of the machine.
 */
@NullMarked
package dev.lissom.build.internal.node;

import org.jspecify.annotations.NullMarked;
