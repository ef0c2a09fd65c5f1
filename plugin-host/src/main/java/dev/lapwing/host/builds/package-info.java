/** Loads another build of Lapwing beside this one, so that its solvers can be raced against today's. Not public API. */
@NullMarked
package dev.lapwing.host.builds;

import org.jspecify.annotations.NullMarked;
