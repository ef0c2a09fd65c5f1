/** Cost files. Start at {@link dev.lapwing.instances.io.CostFiles}. */
@NullMarked
package dev.lapwing.instances.io;

import org.jspecify.annotations.NullMarked;
