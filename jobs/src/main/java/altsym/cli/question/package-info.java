/** The options and the course that the commands for one machine share. */
@Internal
@NullMarked
package altsym.cli.question;

import altsym.group.Internal;
import org.jspecify.annotations.NullMarked;
