/** Files in and out, and the catalogue of bundled instances. */
@NullMarked
package shoplab.io;

import org.jspecify.annotations.NullMarked;
