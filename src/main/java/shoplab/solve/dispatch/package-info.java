/**
 * Dispatching rules under four schemes, the decodings of a job order, and the heuristics IBH and
 * HybH.
 */
@NullMarked
package shoplab.solve.dispatch;

import org.jspecify.annotations.NullMarked;
