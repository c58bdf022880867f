/** From bytes to characters, lines and tokens, for every dialect alike. */
@Internal
@NullMarked
package altsym.format.text;

import altsym.group.Internal;
import org.jspecify.annotations.NullMarked;
