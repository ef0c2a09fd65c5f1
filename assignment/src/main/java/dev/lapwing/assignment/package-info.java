/** What an application calls. Start at {@link dev.lapwing.assignment.Assigner}. */
@NullMarked
package dev.lapwing.assignment;

import org.jspecify.annotations.NullMarked;
