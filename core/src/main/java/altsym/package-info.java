/** Where a user of the library starts: see {@link altsym.Altsym}. */
@NullMarked
package altsym;

import org.jspecify.annotations.NullMarked;
