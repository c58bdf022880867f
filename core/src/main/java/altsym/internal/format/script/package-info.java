/** One reader of statements and expressions, which follows the rules of a {@link Language}. */
@NullMarked
package altsym.internal.format.script;

import org.jspecify.annotations.NullMarked;
