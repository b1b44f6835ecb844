/** The benchmarks behind the documented figures. */
@NullMarked
package shoplab.cli.bench;

import org.jspecify.annotations.NullMarked;
