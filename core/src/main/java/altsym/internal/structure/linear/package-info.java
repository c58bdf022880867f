/** Matrix groups, by way of an action as permutations. */
@NullMarked
package altsym.internal.structure.linear;

import org.jspecify.annotations.NullMarked;
