/** Checks of answers and solvers that trust no solver. Start at {@link dev.lapwing.verify.Certificates}. */
@NullMarked
package dev.lapwing.verify;

import org.jspecify.annotations.NullMarked;
