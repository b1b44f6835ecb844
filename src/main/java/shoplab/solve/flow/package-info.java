/**
 * Methods that give all machines of a flow shop one job order: Johnson's rule, NEH and iterated
 * greedy.
 */
@NullMarked
package shoplab.solve.flow;

import org.jspecify.annotations.NullMarked;
