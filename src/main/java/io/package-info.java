/** Files in and out, and the catalogue of bundled instances. */
@NullMarked
package io;

import org.jspecify.annotations.NullMarked;
