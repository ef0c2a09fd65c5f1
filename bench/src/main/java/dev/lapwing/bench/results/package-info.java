/** What is stored of an experiment. Not public API. */
@NullMarked
package dev.lapwing.bench.results;

import org.jspecify.annotations.NullMarked;
