/** From bytes to characters, lines and tokens, for every dialect alike. */
@NullMarked
package altsym.internal.format.text;

import org.jspecify.annotations.NullMarked;
