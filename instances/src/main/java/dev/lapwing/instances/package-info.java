/** Seeded families of problems. */
@NullMarked
package dev.lapwing.instances;

import org.jspecify.annotations.NullMarked;
