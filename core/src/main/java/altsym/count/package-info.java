/** How many permutations meet a condition on cycles: exactly, and between proven bounds. */
@NullMarked
package altsym.count;

import org.jspecify.annotations.NullMarked;
