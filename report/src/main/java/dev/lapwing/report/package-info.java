/** Tables, figures and pages from stored results. Not public API. */
@NullMarked
package dev.lapwing.report;

import org.jspecify.annotations.NullMarked;
