/** What all solvers share: results, settings, limits and progress. */
@NullMarked
package shoplab.solve;

import org.jspecify.annotations.NullMarked;
