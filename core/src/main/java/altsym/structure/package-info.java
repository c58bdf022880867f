/**
 * Order, membership, stabilisers and presentations of permutation groups, after Babai, Luks and
 * Seress.
 */
@NullMarked
package altsym.structure;

import org.jspecify.annotations.NullMarked;
