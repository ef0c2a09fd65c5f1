/** Tells whose each line of a form's export is, and which of one person's responses counts. Not public API. */
@NullMarked
package dev.lapwing.instances.io.responses;

import org.jspecify.annotations.NullMarked;
