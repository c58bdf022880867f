/**
 * The arithmetic of recognition: products counted, permutations written in the standard generators,
 * and elements read as permutations.
 */
@NullMarked
package altsym.internal.recognition.map;

import org.jspecify.annotations.NullMarked;
