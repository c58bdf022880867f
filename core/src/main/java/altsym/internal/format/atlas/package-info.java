/** Straight-line programs as text. */
@NullMarked
package altsym.internal.format.atlas;

import org.jspecify.annotations.NullMarked;
