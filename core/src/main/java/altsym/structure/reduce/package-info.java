/** Exact reductions to smaller groups, whose cost follows the text of the generators. */
@Internal
@NullMarked
package altsym.structure.reduce;

import altsym.group.Internal;
import org.jspecify.annotations.NullMarked;
