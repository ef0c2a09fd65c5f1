/** The Hungarian matrix method. */
@NullMarked
package dev.lapwing.solver.hungarian;

import org.jspecify.annotations.NullMarked;
