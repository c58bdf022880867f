/** The {@code batch} job: one question about each of many groups. */
@Internal
@NullMarked
package altsym.batch;

import altsym.group.Internal;
import org.jspecify.annotations.NullMarked;
