/** Answers about one group from its normal series, or from plain Schreier-Sims. */
@Internal
@NullMarked
package altsym.structure.question;

import altsym.group.Internal;
import org.jspecify.annotations.NullMarked;
