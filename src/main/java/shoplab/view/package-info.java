/** Charts, tables and reports of the toolkit's values. */
@NullMarked
package shoplab.view;

import org.jspecify.annotations.NullMarked;
