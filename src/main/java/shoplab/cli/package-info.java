/** The command line. */
@NullMarked
package shoplab.cli;

import org.jspecify.annotations.NullMarked;
