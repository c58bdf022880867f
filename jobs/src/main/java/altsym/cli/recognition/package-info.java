/** The commands about alternating and symmetric groups, and their certificates. */
@Internal
@NullMarked
package altsym.cli.recognition;

import altsym.group.Internal;
import org.jspecify.annotations.NullMarked;
