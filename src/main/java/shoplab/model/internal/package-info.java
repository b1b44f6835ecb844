/** Text helpers that every layer shares. Not for users: these may change in any release. */
@NullMarked
package shoplab.model.internal;

import org.jspecify.annotations.NullMarked;
