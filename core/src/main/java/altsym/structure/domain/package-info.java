/** The structure domain: how orbits split into levels, by blocks, signs and natural actions. */
@Internal
@NullMarked
package altsym.structure.domain;

import altsym.group.Internal;
import org.jspecify.annotations.NullMarked;
