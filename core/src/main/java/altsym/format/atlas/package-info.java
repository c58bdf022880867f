/** Straight-line programs as text. */
@Internal
@NullMarked
package altsym.format.atlas;

import altsym.group.Internal;
import org.jspecify.annotations.NullMarked;
