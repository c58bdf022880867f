/** Named groups, and expressions that combine them. */
@NullMarked
package altsym.family;

import org.jspecify.annotations.NullMarked;
