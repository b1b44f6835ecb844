/** Methods that prove optimality: CP-SAT, and a small branch and bound for teaching. */
@NullMarked
package shoplab.solve.exact;

import org.jspecify.annotations.NullMarked;
