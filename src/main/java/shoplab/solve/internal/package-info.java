/** Array forms of a shop for tuned loops. Not for users: these may change in any release. */
@NullMarked
package shoplab.solve.internal;

import org.jspecify.annotations.NullMarked;
