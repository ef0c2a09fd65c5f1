/** One solver in a JVM of its own, which JMH times in turns: both the JVM's side and the run's. Not public API. */
@NullMarked
package dev.lapwing.bench.fork;

import org.jspecify.annotations.NullMarked;
