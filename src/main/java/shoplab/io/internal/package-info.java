/**
 * The JSON forms that stored files share. Not for users: these classes may change in any release.
 */
@NullMarked
package shoplab.io.internal;

import org.jspecify.annotations.NullMarked;
