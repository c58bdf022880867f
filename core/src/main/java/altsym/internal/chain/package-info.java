/** Stabiliser chains: sifting, normal closure, and strong generators for giants. */
@NullMarked
package altsym.internal.chain;

import org.jspecify.annotations.NullMarked;
