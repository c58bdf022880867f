/** Permutations, their groups, orbits and blocks. */
@NullMarked
package altsym.perm;

import org.jspecify.annotations.NullMarked;
