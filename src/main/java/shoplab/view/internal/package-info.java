/**
 * One chart model, and how it is drawn as Plotly, SVG and HTML. Not for use outside the toolkit.
 */
@NullMarked
package shoplab.view.internal;

import org.jspecify.annotations.NullMarked;
