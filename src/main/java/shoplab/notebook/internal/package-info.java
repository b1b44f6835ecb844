/** What notebooks and the shell share. Not for use outside the toolkit. */
@NullMarked
package shoplab.notebook.internal;

import org.jspecify.annotations.NullMarked;
