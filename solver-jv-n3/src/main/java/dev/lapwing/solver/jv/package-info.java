/** The algorithm of Jonker and Volgenant. */
@NullMarked
package dev.lapwing.solver.jv;

import org.jspecify.annotations.NullMarked;
