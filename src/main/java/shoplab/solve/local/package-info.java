/** Local search: tabu search, a memetic algorithm and simulated annealing. */
@NullMarked
package shoplab.solve.local;

import org.jspecify.annotations.NullMarked;
