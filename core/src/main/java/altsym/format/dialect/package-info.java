/** One file for each format that altsym reads. {@link Dialects} lists them and tells them apart. */
@Internal
@NullMarked
package altsym.format.dialect;

import altsym.group.Internal;
import org.jspecify.annotations.NullMarked;
