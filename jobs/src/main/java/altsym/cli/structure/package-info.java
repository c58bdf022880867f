/** The commands about the order, members and subgroups of a group. */
@Internal
@NullMarked
package altsym.cli.structure;

import altsym.group.Internal;
import org.jspecify.annotations.NullMarked;
