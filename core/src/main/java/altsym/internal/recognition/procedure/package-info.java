/** Whole recognitions, put together from the searches and the short cuts. */
@NullMarked
package altsym.internal.recognition.procedure;

import org.jspecify.annotations.NullMarked;
