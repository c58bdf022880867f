/** Orbits, blocks and other partitions of the points of a permutation group. */
@NullMarked
package altsym.internal.perm;

import org.jspecify.annotations.NullMarked;
