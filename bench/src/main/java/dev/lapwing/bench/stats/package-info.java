/** What can be concluded from stored results. Not public API. */
@NullMarked
package dev.lapwing.bench.stats;

import org.jspecify.annotations.NullMarked;
