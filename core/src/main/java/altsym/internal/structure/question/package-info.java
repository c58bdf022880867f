/** Answers about one group from its normal series, or from plain Schreier-Sims. */
@NullMarked
package altsym.internal.structure.question;

import org.jspecify.annotations.NullMarked;
