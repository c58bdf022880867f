/** The commands that count, convert and evaluate. */
@Internal
@NullMarked
package altsym.cli.tool;

import altsym.group.Internal;
import org.jspecify.annotations.NullMarked;
