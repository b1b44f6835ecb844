/**
 * Comparisons and studies: many runs, kept in a folder or sent to a cluster, and their statistics.
 */
@NullMarked
package shoplab.study;

import org.jspecify.annotations.NullMarked;
