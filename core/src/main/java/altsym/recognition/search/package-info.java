/** The black-box searches for standard generators, at a known and at an unknown degree. */
@Internal
@NullMarked
package altsym.recognition.search;

import altsym.group.Internal;
import org.jspecify.annotations.NullMarked;
