/** How a schedule fares when processing times vary. */
@NullMarked
package shoplab.simulation;

import org.jspecify.annotations.NullMarked;
