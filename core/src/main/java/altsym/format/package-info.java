/**
 * Reading and writing groups, elements, straight-line programs and certificates. Start from {@link
 * altsym.format.Source}.
 */
@NullMarked
package altsym.format;

import org.jspecify.annotations.NullMarked;
