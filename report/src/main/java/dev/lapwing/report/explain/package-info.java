/** A small solve, step by step. Not public API. */
@NullMarked
package dev.lapwing.report.explain;

import org.jspecify.annotations.NullMarked;
