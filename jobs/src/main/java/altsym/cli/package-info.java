/** The command line. */
@Internal
@NullMarked
package altsym.cli;

import altsym.group.Internal;
import org.jspecify.annotations.NullMarked;
