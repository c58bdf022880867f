/** Composition series of primitive groups, and the names of simple groups. */
@Internal
@NullMarked
package altsym.structure.simple;

import altsym.group.Internal;
import org.jspecify.annotations.NullMarked;
