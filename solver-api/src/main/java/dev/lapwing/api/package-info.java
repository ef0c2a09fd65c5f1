/** What a problem is, and what a {@link dev.lapwing.api.Solver} takes and gives. */
@NullMarked
package dev.lapwing.api;

import org.jspecify.annotations.NullMarked;
