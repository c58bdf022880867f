/**
 * The numbers, lists, permutations, matrices and groups that readers make, and their arithmetic.
 */
@NullMarked
package altsym.internal.format.value;

import org.jspecify.annotations.NullMarked;
