/** Reads text in which something other than one separator divides the cells: source code, edge lists and lists after a name. Not public API. */
@NullMarked
package dev.lapwing.instances.io.notations;

import org.jspecify.annotations.NullMarked;
