/** Whole recognitions, put together from the searches and the short cuts. */
@Internal
@NullMarked
package altsym.recognition.procedure;

import altsym.group.Internal;
import org.jspecify.annotations.NullMarked;
