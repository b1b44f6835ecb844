/**
 * ShopLab: job-shop and flow-shop scheduling for Java notebooks. Start at {@link shoplab.ShopLab}.
 */
@NullMarked
package shoplab;

import org.jspecify.annotations.NullMarked;
