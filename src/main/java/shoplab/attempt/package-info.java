/**
 * The workbench: moves on a schedule by hand, hints, and the analysis of why it is as long as it
 * is.
 */
@NullMarked
package shoplab.attempt;

import org.jspecify.annotations.NullMarked;
