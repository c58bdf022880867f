/**
 * The numbers, lists, permutations, matrices and groups that readers make, and their arithmetic.
 */
@Internal
@NullMarked
package altsym.format.value;

import altsym.group.Internal;
import org.jspecify.annotations.NullMarked;
