/** The bridge to the Jupyter kernels JJava and IJava. */
@NullMarked
package shoplab.notebook;

import org.jspecify.annotations.NullMarked;
