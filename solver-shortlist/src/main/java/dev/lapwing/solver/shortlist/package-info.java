/** The fast default solver. */
@NullMarked
package dev.lapwing.solver.shortlist;

import org.jspecify.annotations.NullMarked;
