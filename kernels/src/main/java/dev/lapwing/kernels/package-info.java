/** Row scans and the other inner loops of Lapwing's own modules. Not public API. */
@NullMarked
package dev.lapwing.kernels;

import org.jspecify.annotations.NullMarked;
