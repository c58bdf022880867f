/** Words in the generators of a group. */
@NullMarked
package altsym.internal.group;

import org.jspecify.annotations.NullMarked;
