/** Solvers by name, and the choice of the best method for a shop. */
@NullMarked
package shoplab.solve.auto;

import org.jspecify.annotations.NullMarked;
