/** Rows of images, and CSV. */
@Internal
@NullMarked
package altsym.format.table;

import altsym.group.Internal;
import org.jspecify.annotations.NullMarked;
