/** The graph form of the Hungarian method. */
@NullMarked
package dev.lapwing.solver.bfs;

import org.jspecify.annotations.NullMarked;
