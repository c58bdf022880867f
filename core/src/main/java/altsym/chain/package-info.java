/** Stabiliser chains: sifting, normal closure, and strong generators for giants. */
@Internal
@NullMarked
package altsym.chain;

import altsym.group.Internal;
import org.jspecify.annotations.NullMarked;
