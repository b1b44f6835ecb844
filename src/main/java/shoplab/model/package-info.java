/** Shops, schedules, and what can be said of them: violations, criteria and lower bounds. */
@NullMarked
package shoplab.model;

import org.jspecify.annotations.NullMarked;
