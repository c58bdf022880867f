/** The product's own recognition algorithms, as algorithms under test. */
@NullMarked
package altsym.internal.experiment.recognition;

import org.jspecify.annotations.NullMarked;
