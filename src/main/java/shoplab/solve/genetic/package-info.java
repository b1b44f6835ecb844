/**
 * A genetic algorithm whose parts can each be replaced by a lambda, and NSGA-II on the same parts.
 */
@NullMarked
package shoplab.solve.genetic;

import org.jspecify.annotations.NullMarked;
