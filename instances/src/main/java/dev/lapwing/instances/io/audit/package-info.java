/** Checks a table's reading against the rules that hold for every layout. Not public API.
 *
 * <p>Start at {@link dev.lapwing.instances.io.audit.Audit}.
 */
@NullMarked
package dev.lapwing.instances.io.audit;

import org.jspecify.annotations.NullMarked;
