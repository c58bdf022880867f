/** What recognition can learn by looking inside permutations and matrices. */
@Internal
@NullMarked
package altsym.recognition.shortcut;

import altsym.group.Internal;
import org.jspecify.annotations.NullMarked;
