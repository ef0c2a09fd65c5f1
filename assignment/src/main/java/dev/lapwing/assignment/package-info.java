/** What an application calls. Start at {@link dev.lapwing.assignment.Lapwing}. */
@NullMarked
package dev.lapwing.assignment;

import org.jspecify.annotations.NullMarked;
