/** The lapwing command. Not public API: its flags, output and exit codes are. */
@NullMarked
package dev.lapwing.cli;

import org.jspecify.annotations.NullMarked;
