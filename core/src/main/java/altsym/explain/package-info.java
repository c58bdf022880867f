/** Which methods led to an answer, and which proof accepted it. */
@NullMarked
package altsym.explain;

import org.jspecify.annotations.NullMarked;
