/** A whole run of the judge: its budget, and its verdict on several solvers. */
@NullMarked
package dev.lapwing.verify.judging;

import org.jspecify.annotations.NullMarked;
