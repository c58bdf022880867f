/** The factors of a group along its structure domain, and the proof that they are complete. */
@NullMarked
package altsym.internal.structure.factor;

import org.jspecify.annotations.NullMarked;
