/** The {@code query} command: Spark SQL over result folders. */
@Internal
@NullMarked
package altsym.query;

import altsym.group.Internal;
import org.jspecify.annotations.NullMarked;
