/** Divides the first lines of a table into titles, a header and a body, and knows what headings say. Not public API. */
@NullMarked
package dev.lapwing.instances.io.frame;

import org.jspecify.annotations.NullMarked;
