/** Decides what to time next, and lets the solvers' forks take turns at it. Not public API. */
@NullMarked
package dev.lapwing.bench.race;

import org.jspecify.annotations.NullMarked;
