/** OR-Tools' LinearSumAssignment as a plug-in. */
@NullMarked
package dev.lapwing.peer.ortools;

import org.jspecify.annotations.NullMarked;
