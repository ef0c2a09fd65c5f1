/** Loads outside solvers, and runs untrusted ones in a JVM of their own. Not public API. */
@NullMarked
package dev.lapwing.host;

import org.jspecify.annotations.NullMarked;
