/** What the local searches share with the flow-shop searches. Not for users. */
@NullMarked
package shoplab.solve.local.internal;

import org.jspecify.annotations.NullMarked;
