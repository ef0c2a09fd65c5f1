/** JGraphT's Kuhn-Munkres as a plug-in. */
@NullMarked
package dev.lapwing.peer.jgrapht;

import org.jspecify.annotations.NullMarked;
