/** The maps between a group and A_n or S_n, once standard generators are known. */
@NullMarked
package altsym.internal.recognition.map;

import org.jspecify.annotations.NullMarked;
