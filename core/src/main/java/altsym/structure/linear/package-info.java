/** Matrix groups, by way of an action as permutations. */
@Internal
@NullMarked
package altsym.structure.linear;

import altsym.group.Internal;
import org.jspecify.annotations.NullMarked;
