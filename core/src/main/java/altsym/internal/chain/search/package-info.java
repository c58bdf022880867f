/** Randomised searches for chains and blocks, whose results the proofs then accept. */
@NullMarked
package altsym.internal.chain.search;

import org.jspecify.annotations.NullMarked;
