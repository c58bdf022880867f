/** Proofs about stabiliser chains and blocks. None draws at random or has a threshold. */
@NullMarked
package altsym.internal.chain.proof;

import org.jspecify.annotations.NullMarked;
