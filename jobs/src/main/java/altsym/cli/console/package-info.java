/** What a command has of its process: arguments, answers, progress and failures. */
@Internal
@NullMarked
package altsym.cli.console;

import altsym.group.Internal;
import org.jspecify.annotations.NullMarked;
