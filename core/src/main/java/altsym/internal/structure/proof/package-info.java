/** Proofs about orders, members and factors. None draws at random or has a threshold. */
@NullMarked
package altsym.internal.structure.proof;

import org.jspecify.annotations.NullMarked;
