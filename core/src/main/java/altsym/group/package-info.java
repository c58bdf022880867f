/** Black-box groups, random elements and straight-line programs. */
@NullMarked
package altsym.group;

import org.jspecify.annotations.NullMarked;
