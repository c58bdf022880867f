/** Rows of images, and CSV. */
@NullMarked
package altsym.internal.format.table;

import org.jspecify.annotations.NullMarked;
