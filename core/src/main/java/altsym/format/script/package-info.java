/** One reader of statements and expressions, which follows the rules of a {@link Language}. */
@Internal
@NullMarked
package altsym.format.script;

import altsym.group.Internal;
import org.jspecify.annotations.NullMarked;
