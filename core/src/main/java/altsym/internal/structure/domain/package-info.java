/** The structure domain: how orbits split into levels, by blocks, signs and natural actions. */
@NullMarked
package altsym.internal.structure.domain;

import org.jspecify.annotations.NullMarked;
