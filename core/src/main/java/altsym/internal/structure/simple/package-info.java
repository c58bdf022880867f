/** Composition series of primitive groups, and the names of simple groups. */
@NullMarked
package altsym.internal.structure.simple;

import org.jspecify.annotations.NullMarked;
