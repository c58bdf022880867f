/** The factors of a group along its structure domain, and the proof that they are complete. */
@Internal
@NullMarked
package altsym.structure.factor;

import altsym.group.Internal;
import org.jspecify.annotations.NullMarked;
