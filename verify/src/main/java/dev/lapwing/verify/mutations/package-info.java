/** Random changes to a matrix, by which a hunt looks for hard problems and for wrong answers. */
@NullMarked
package dev.lapwing.verify.mutations;

import org.jspecify.annotations.NullMarked;
