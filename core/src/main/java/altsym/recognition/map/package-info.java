/** The maps between a group and A_n or S_n, once standard generators are known. */
@Internal
@NullMarked
package altsym.recognition.map;

import altsym.group.Internal;
import org.jspecify.annotations.NullMarked;
