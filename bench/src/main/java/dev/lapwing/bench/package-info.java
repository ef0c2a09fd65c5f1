/** Runs suites under JMH. Not public API: use the command line and the stored files. */
@NullMarked
package dev.lapwing.bench;

import org.jspecify.annotations.NullMarked;
