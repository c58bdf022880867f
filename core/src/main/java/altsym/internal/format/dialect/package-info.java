/** One file for each format that altsym reads. {@link Dialects} lists them and tells them apart. */
@NullMarked
package altsym.internal.format.dialect;

import org.jspecify.annotations.NullMarked;
