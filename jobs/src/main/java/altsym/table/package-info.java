/** The {@code table} job: proportions and counts of permutations, over ranges of degrees. */
@Internal
@NullMarked
package altsym.table;

import altsym.group.Internal;
import org.jspecify.annotations.NullMarked;
