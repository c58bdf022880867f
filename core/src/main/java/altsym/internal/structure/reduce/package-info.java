/** Exact reductions to smaller groups, whose cost follows the text of the generators. */
@NullMarked
package altsym.internal.structure.reduce;

import org.jspecify.annotations.NullMarked;
