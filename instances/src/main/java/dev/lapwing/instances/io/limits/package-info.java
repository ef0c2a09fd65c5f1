/** Reads the files that limit a table: its capacities, and its forbidden and fixed pairs. Not public API. */
@NullMarked
package dev.lapwing.instances.io.limits;

import org.jspecify.annotations.NullMarked;
