/** Reads ranked wishes, in columns, in one cell, after a colon or as PrefLib writes them. Not public API. */
@NullMarked
package dev.lapwing.instances.io.wishes;

import org.jspecify.annotations.NullMarked;
