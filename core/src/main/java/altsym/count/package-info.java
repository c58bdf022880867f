/** How many permutations have g^p = 1: exactly, and between rigorous floating-point bounds. */
@NullMarked
package altsym.count;

import org.jspecify.annotations.NullMarked;
