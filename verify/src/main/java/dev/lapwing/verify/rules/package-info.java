/** The conformance rules, and the measuring that they share with benchmarks. Not public API: use {@code lapwing verify} or the kit. */
@NullMarked
package dev.lapwing.verify.rules;

import org.jspecify.annotations.NullMarked;
