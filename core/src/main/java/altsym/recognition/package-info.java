/** Recognition of alternating and symmetric groups, in their natural action or as black boxes. */
@NullMarked
package altsym.recognition;

import org.jspecify.annotations.NullMarked;
